@echo off
rem Sets KISIWA_JAVA to a Java that can run Kisiwa, and KISIWA_PROCESSOR to its processor, or says what to install.
rem No path stands unquoted or in a block here, because a bracket in "Program Files (x86)" would end the block.

rem Windows would otherwise prefer a java.exe that lies among the user's projects.
set "NoDefaultCurrentDirectoryInExePath=1"
set "KISIWA_JAVA=java.exe"
if not defined JAVA_HOME goto ask
set "KISIWA_JAVA=%JAVA_HOME:"=%\bin\java.exe"

:ask
set "KISIWA_VERSION="
set "KISIWA_PROCESSOR="
rem RANDOM alone is the same for two commands that start in the same second.
set "KISIWA_ANSWER=%TEMP%\kisiwa-java-%RANDOM%%TIME:~-2%.txt"
"%KISIWA_JAVA%" -XshowSettings:properties -version >"%KISIWA_ANSWER%" 2>&1
for /f "usebackq tokens=1,3" %%a in ("%KISIWA_ANSWER%") do (
  if "%%a"=="java.specification.version" set "KISIWA_VERSION=%%b"
  if "%%a"=="os.arch" set "KISIWA_PROCESSOR=%%b"
)
del "%KISIWA_ANSWER%"
if not defined KISIWA_VERSION goto missing

rem Java 8 calls itself 1.8.
set "KISIWA_VERSION=%KISIWA_VERSION:1.=%"
if %KISIWA_VERSION% LSS 17 goto old
exit /b 0

:missing
>&2 echo kisiwa: Java was not found.
goto advice

:old
>&2 echo kisiwa: This computer has Java %KISIWA_VERSION%, which is too old.

:advice
if defined JAVA_HOME echo Kisiwa tried "%KISIWA_JAVA%", because JAVA_HOME names that folder. 1>&2
>&2 echo Install Java 17 or later, for example from https://adoptium.net, or set JAVA_HOME to its folder.
exit /b 1
