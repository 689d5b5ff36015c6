@echo off
rem Runs Kisiwa from the portable archive for Windows. A double click opens the window.
setlocal EnableExtensions DisableDelayedExpansion
set "KISIWA_FOLDER=%~dp0"

rem Windows lets people start a file inside a ZIP archive, and then unpacks that file alone.
if not exist "%KISIWA_FOLDER%kisiwa.jar" goto packed
call "%KISIWA_FOLDER%find-java.cmd"
if errorlevel 1 goto failed
if not "%KISIWA_PROCESSOR%"=="amd64" goto processor

if "%~1"=="" echo Kisiwa is starting. Leave this window open while you work.
"%KISIWA_JAVA%" "@%KISIWA_FOLDER%java-options" -jar "%KISIWA_FOLDER%kisiwa.jar" %*
set "KISIWA_CODE=%ERRORLEVEL%"
if "%KISIWA_CODE%"=="1" goto failed
exit /b %KISIWA_CODE%

:packed
>&2 echo kisiwa: kisiwa.jar was not found. Extract the whole archive first, and run kisiwa.cmd from the new folder.
goto failed

:processor
>&2 echo kisiwa: This archive needs a 64-bit Java for x64, and yours is for %KISIWA_PROCESSOR%. Install the x64 version.

:failed
rem After a double click, the console would close before anyone could read it.
if "%~1"=="" pause
exit /b 1
