@echo off
rem Runs Kisiwa from a clone on Windows, from any folder. Builds it first when the jar is missing or stale.
setlocal EnableExtensions DisableDelayedExpansion
set "KISIWA_FOLDER=%~dp0"
set "KISIWA_OUT=%~dp0target\launcher"

call "%KISIWA_FOLDER%installer\windows\find-java.cmd"
if errorlevel 1 goto failed

rem A batch file cannot compare times, so the sources are listed and compared with the list from the last build.
rem Times are listed to the minute.
if not exist "%KISIWA_OUT%" mkdir "%KISIWA_OUT%"
set "KISIWA_LIST=%KISIWA_OUT%\sources-%RANDOM%%TIME:~-2%"
call :list >"%KISIWA_LIST%"
if not exist "%KISIWA_OUT%\kisiwa.jar" goto build
fc /b "%KISIWA_LIST%" "%KISIWA_OUT%\sources" >nul 2>&1
if errorlevel 1 goto build
del "%KISIWA_LIST%"
goto run

:build
call mvn --version >nul 2>&1
if errorlevel 1 goto maven
>&2 echo Building Kisiwa...
if exist "%KISIWA_OUT%\sources" del "%KISIWA_OUT%\sources"
pushd "%KISIWA_FOLDER%"
call mvn -B -q -Dlauncher -Dmaven.test.skip=true package >"%KISIWA_OUT%\build.log" 2>&1 <nul
set "KISIWA_CODE=%ERRORLEVEL%"
popd
if not "%KISIWA_CODE%"=="0" goto broken
move /y "%KISIWA_LIST%" "%KISIWA_OUT%\sources" >nul

:run
"%KISIWA_JAVA%" "@%KISIWA_FOLDER%config\java-options" -jar "%KISIWA_OUT%\kisiwa.jar" %*
exit /b %ERRORLEVEL%

:list
pushd "%KISIWA_FOLDER%"
for %%f in (pom.xml sample-sites\*) do echo %%~tf %%~zf "%%f"
cd src\main
for /r %%f in (*) do echo %%~tf %%~zf "%%f"
popd
exit /b 0

:maven
>&2 echo kisiwa: Maven is needed to build Kisiwa. Install it from https://maven.apache.org, and add its bin folder to PATH.
goto unbuilt

:broken
>&2 type "%KISIWA_OUT%\build.log"
>&2 echo kisiwa: The build failed. It needs a JDK, and every window of Kisiwa must be closed.

:unbuilt
del "%KISIWA_LIST%"

:failed
rem After a double click, the console would close before anyone could read it.
if "%~1"=="" pause
exit /b 1
