@echo off
rem Runs Jiaolu from any folder. It takes jiaolu.jar from beside this file, or else builds target\jiaolu.jar
rem when that is missing or older than the source. JAVA_OPTS adds options to Java.
rem This file is ASCII only, so that it reads the same in every code page.
setlocal DisableDelayedExpansion
set "JIAOLU_HOME=%~dp0"
set "JIAOLU_PAGE=65001"
rem chcp would swallow standard input, hence its redirections.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set /a "JIAOLU_PAGE=%%p" 2>nul

rem The first Java 17 or later of: the folder "runtime", JAVA_HOME, PATH, and the installers' usual folders.
set "JIAOLU_JAVA="
set "JIAOLU_TRY=%JIAOLU_HOME%runtime\bin\java.exe"
call :try_java
if defined JAVA_HOME set "JIAOLU_TRY=%JAVA_HOME:"=%\bin\java.exe"
call :try_java
for %%j in (java.exe) do set "JIAOLU_TRY=%%~$PATH:j"
call :try_java
for %%v in ("Eclipse Adoptium" Microsoft Java Zulu BellSoft "Amazon Corretto") do (
    for /d %%j in ("%ProgramFiles%\%%~v\*" "%LocalAppData%\Programs\%%~v\*") do (
        set "JIAOLU_TRY=%%~j\bin\java.exe"
        call :try_java
    )
)
if not defined JIAOLU_JAVA goto no_java

set "JIAOLU_JAR=%JIAOLU_HOME%jiaolu.jar"
if exist "%JIAOLU_JAR%" goto run
set "JIAOLU_JAR=%JIAOLU_HOME%target\jiaolu.jar"
set "JIAOLU_UNFINISHED=%JIAOLU_HOME%target\jiaolu.building"
if not exist "%JIAOLU_JAR%" goto build
if exist "%JIAOLU_UNFINISHED%" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:JIAOLU_HOME; $built = (Get-Item -LiteralPath $env:JIAOLU_JAR).LastWriteTimeUtc; if (@(Get-Item pom.xml) + @(Get-ChildItem src\main -Recurse) | Where-Object { $_.LastWriteTimeUtc -gt $built }) { exit 7 }" <nul >nul 2>nul
if not "%ERRORLEVEL%"=="7" goto run

:build
where mvn >nul 2>nul
if errorlevel 1 goto no_maven
>&2 echo Building "%JIAOLU_JAR%"
if not exist "%JIAOLU_HOME%target" mkdir "%JIAOLU_HOME%target"
type nul >"%JIAOLU_UNFINISHED%"
call mvn --batch-mode --quiet -Dmaven.test.skip=true --file "%JIAOLU_HOME%pom.xml" package 1>&2
if errorlevel 1 exit /b 3
del "%JIAOLU_UNFINISHED%"

:run
rem A Java that cannot start exits with 1, which would read as "rules are broken". A dry run loads the program only.
"%JIAOLU_JAVA%" -XX:MaxRAMPercentage=60 %JAVA_OPTS% --dry-run -jar "%JIAOLU_JAR%" <nul >nul 2>nul
if not "%ERRORLEVEL%"=="0" goto cannot_start
if defined JIAOLU_DESKTOP goto without_window
rem A console that is neither GBK nor UTF-8 cannot show Chinese, so it is switched to UTF-8 for the run.
set "JIAOLU_SWITCH=yes"
if "%JIAOLU_PAGE%"=="936" set "JIAOLU_SWITCH="
if "%JIAOLU_PAGE%"=="65001" set "JIAOLU_SWITCH="
if defined JIAOLU_SWITCH chcp 65001 <nul >nul
"%JIAOLU_JAVA%" -XX:MaxRAMPercentage=60 %JAVA_OPTS% -jar "%JIAOLU_JAR%" %*
set "JIAOLU_STATUS=%ERRORLEVEL%"
if defined JIAOLU_SWITCH chcp %JIAOLU_PAGE% <nul >nul
exit /b %JIAOLU_STATUS%

:without_window
start "" "%JIAOLU_JAVA:java.exe=javaw.exe%" -XX:MaxRAMPercentage=60 %JAVA_OPTS% -jar "%JIAOLU_JAR%" %*
exit /b %ERRORLEVEL%

:try_java
if defined JIAOLU_JAVA exit /b
if not exist "%JIAOLU_TRY%" exit /b
"%JIAOLU_TRY%" -version <nul 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul
if not errorlevel 1 set "JIAOLU_JAVA=%JIAOLU_TRY%"
exit /b

:cannot_start
"%JIAOLU_JAVA%" -XX:MaxRAMPercentage=60 %JAVA_OPTS% --dry-run -jar "%JIAOLU_JAR%" <nul 1>&2
set "JIAOLU_MESSAGE=cannot-start.txt"
goto fail

:no_java
set "JIAOLU_MESSAGE=get-java.txt"

:fail
rem A message in both languages is a file in UTF-8.
set "JIAOLU_MESSAGES=%JIAOLU_HOME%messages"
if not exist "%JIAOLU_MESSAGES%" set "JIAOLU_MESSAGES=%JIAOLU_HOME%src\dist\messages"
if not exist "%JIAOLU_MESSAGES%" goto fail_briefly
chcp 65001 <nul >nul
type "%JIAOLU_MESSAGES%\%JIAOLU_MESSAGE%" 1>&2
rem A change of code page may clear the window, so it waits until the message has been read.
if defined JIAOLU_DESKTOP exit /b 3
chcp %JIAOLU_PAGE% <nul >nul
if "%JIAOLU_PAGE%"=="65001" exit /b 3

:fail_briefly
>&2 echo jiaolu: Java 17 or later was not found, or could not start. Check JAVA_HOME and JAVA_OPTS.
exit /b 3

:no_maven
>&2 echo jiaolu: Maven is needed to build the jar, and mvn was not found. Install it, or put jiaolu.jar beside this file.
exit /b 3
