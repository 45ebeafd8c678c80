@echo off
rem The launcher of the packaged product: "trda ide" opens the workbench, anything else is the command line.
setlocal DisableDelayedExpansion
set "installation=%~dp0"
set "bin="
if defined JAVA_HOME set "bin=%JAVA_HOME:"=%\bin\"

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

rem Java would take the end of "C:\my folder\" for an escaped quotation mark, so that backslash is doubled, once.
set arguments=-Xlog:disable -XX:+UseSerialGC %TRDA_JAVA_OPTIONS% -cp "%installation%cli\*" org.trda.cli.Main %*
set arguments=%arguments:\\"=\"%
set arguments=%arguments:\"=\\"%
rem Results are in UTF-8, which the console shows only under this code page.
set "page="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "page=%%p"
if defined page chcp 65001 <nul >nul
"%bin%java" %arguments%
set "status=%errorlevel%"
if defined page chcp %page% <nul >nul
exit /b %status%

:ide
set "workspace=%USERPROFILE%\trda-workspace"
set files=
:nextargument
shift
if "%~1"=="" goto startide
if "%~1"=="--help" goto usage
if "%~1"=="-h" goto usage
if "%~1"=="--workspace" goto workspace
if not exist "%~1" goto missing
if exist "%~1\*" (set files=%files% "%~f1\.") else set files=%files% "%~f1"
goto nextargument

:workspace
if "%~2"=="" (
    echo trda: --workspace needs a folder. 1>&2
    exit /b 2
)
set "workspace=%~f2"
shift
goto nextargument

:missing
echo trda: "%~1": no such file or folder. 1>&2
exit /b 1

:usage
echo Usage: trda ide [--workspace DIR] [FILE^|FOLDER...]
echo Opens the workbench, with each FILE in an editor. A FOLDER of code is offered for planning.
echo       --workspace DIR   The folder that keeps projects and window settings.
exit /b 0

rem The restart loop runs in Java, so that no console has to stay open. The dots keep a backslash off the quotation marks.
:startide
start "TRDA" "%bin%javaw" -Xmx16m -cp "%installation%plugins\*" org.trda.product.launch.RestartLoop "%installation%." "%workspace%\." %files%
