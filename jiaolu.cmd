@echo off
rem Runs Jiaolu from any folder. It takes jiaolu.jar from beside this file, or else builds target\jiaolu.jar
rem when that is missing or older than the source. JAVA_HOME chooses the Java; JAVA_OPTS adds options to it.
setlocal DisableDelayedExpansion
set "JIAOLU_HOME=%~dp0"
set "JIAOLU_JAVA=java"
if defined JAVA_HOME set "JIAOLU_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if exist "%JIAOLU_JAVA%" goto find_jar
set "JIAOLU_JAVA=java"
where java >nul 2>nul
if errorlevel 1 goto no_java

:find_jar
set "JIAOLU_JAR=%JIAOLU_HOME%jiaolu.jar"
if exist "%JIAOLU_JAR%" goto run
set "JIAOLU_JAR=%JIAOLU_HOME%target\jiaolu.jar"
set "JIAOLU_UNFINISHED=%JIAOLU_HOME%target\jiaolu.building"
if not exist "%JIAOLU_JAR%" goto build
if exist "%JIAOLU_UNFINISHED%" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:JIAOLU_HOME; $built = (Get-Item -LiteralPath $env:JIAOLU_JAR).LastWriteTimeUtc; if (@(Get-Item pom.xml) + @(Get-ChildItem src\main -Recurse) | Where-Object { $_.LastWriteTimeUtc -gt $built }) { exit 7 }" <nul >nul 2>nul
if not "%ERRORLEVEL%"=="7" goto run

:build
call :is_java_17
if errorlevel 1 goto old_java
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
rem A console that is neither GBK nor UTF-8 cannot show Chinese, so it is switched to UTF-8 for the run.
rem chcp would swallow standard input, hence the redirections.
set "JIAOLU_PAGE=65001"
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set /a "JIAOLU_PAGE=%%p" 2>nul
set "JIAOLU_SWITCH=yes"
if "%JIAOLU_PAGE%"=="936" set "JIAOLU_SWITCH="
if "%JIAOLU_PAGE%"=="65001" set "JIAOLU_SWITCH="
if defined JIAOLU_SWITCH chcp 65001 <nul >nul
"%JIAOLU_JAVA%" -XX:MaxRAMPercentage=60 %JAVA_OPTS% -jar "%JIAOLU_JAR%" %*
set "JIAOLU_STATUS=%ERRORLEVEL%"
if defined JIAOLU_SWITCH chcp %JIAOLU_PAGE% <nul >nul
exit /b %JIAOLU_STATUS%

:is_java_17
"%JIAOLU_JAVA%" -version <nul 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul
exit /b %ERRORLEVEL%

:cannot_start
call :is_java_17
if errorlevel 1 goto old_java
"%JIAOLU_JAVA%" -XX:MaxRAMPercentage=60 %JAVA_OPTS% --dry-run -jar "%JIAOLU_JAR%" <nul 1>&2
>&2 echo jiaolu: Java could not start. Check JAVA_OPTS and JAVA_HOME.
exit /b 3

:old_java
"%JIAOLU_JAVA%" -version <nul 1>&2
>&2 echo jiaolu: Java 17 or later is needed, and this Java is older or does not run. Install it, or set JAVA_HOME.
exit /b 3

:no_java
>&2 echo jiaolu: Java 17 or later is needed, and none was found. Install it, or set JAVA_HOME.
exit /b 3

:no_maven
>&2 echo jiaolu: Maven is needed to build the jar, and mvn was not found. Install it, or put jiaolu.jar beside this file.
exit /b 3
