@echo off
rem The launcher of the packaged product: "trda ide" opens the workbench, anything else is the command line.
setlocal
set "installation=%~dp0"
set "bin="
if defined JAVA_HOME set "bin=%JAVA_HOME%\bin\"

set "version=0"
for /f "tokens=2 delims=. " %%v in ('""%bin%java" --version 2^>nul"') do (
    set "version=%%v"
    goto checkversion
)
:checkversion
if %version% LSS 21 (
    echo trda: found no java of version 21 or newer. Install one, or set JAVA_HOME to one. 1>&2
    exit /b 1
)

if "%~1"=="ide" goto ide
"%bin%java" -Xlog:disable -XX:+UseSerialGC %TRDA_JAVA_OPTIONS% -cp "%installation%cli\*" org.trda.cli.Main %*
exit /b %errorlevel%

:ide
set "workspace=%USERPROFILE%\trda-workspace"
set files=
:nextargument
shift
if "%~1"=="" goto startide
if "%~1"=="--workspace" (
    set "workspace=%~f2"
    shift
) else (
    set files=%files% "%~f1"
)
goto nextargument

:startide
for %%j in ("%installation%plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~j"
start "TRDA" "%bin%javaw" --enable-native-access=ALL-UNNAMED %TRDA_JAVA_OPTIONS% -jar "%launcher%" -nosplash -data "%workspace%" %files%
