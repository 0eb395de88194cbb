@echo off
rem Opens the editor in the browser, and leaves it running without a window. Quit, in the page, stops it.
setlocal DisableDelayedExpansion
if not exist "%~dp0jiaolu.jar" goto not_unpacked
set "JIAOLU_DESKTOP=yes"
rem Not "call", which would expand a percent sign in the folder's name.
cmd /d /s /c ""%~dp0jiaolu.cmd" serve --desktop %*"
if not errorlevel 1 exit /b 0
pause
exit /b 3

:not_unpacked
rem Only lines after the change of code page may hold Chinese.
chcp 65001 <nul >nul
echo Unpack the whole archive first: right-click it, and choose Extract All.
echo 请先解压整个压缩包: 右键单击压缩包, 选择 "全部解压缩".
pause
exit /b 3
