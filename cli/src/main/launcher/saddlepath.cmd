@echo off
rem Runs the command line of an unpacked release on its own Java runtime. start.sh makes the same choices, and
rem also takes a study of over 100 lines for a long one.
setlocal EnableExtensions DisableDelayedExpansion
rem Java 17 cannot start from a folder whose name is outside the code page. The short name is in ASCII.
for %%d in ("%~dp0..") do set "SADDLEPATH_HOME=%%~sd"
set "launcher=%SADDLEPATH_HOME%\libexec\cli"
set "system=%SystemRoot%\System32"
rem Java reads its arguments in the code page too, but its environment in Unicode.
set SADDLEPATH_TYPED=%*

set options=brief
if "%~1"=="run" set options=long
if "%~1"=="estimate" set options=kernels
if "%~1"=="foresight" set options=paths
if not "%~1"=="compare" goto chosen
if /i "%~x2"==".mod" goto chosen
if not exist "%~2" goto chosen
"%system%\findstr.exe" /r "^[^#]*vary.*: ^[^#]*optimize.*: ^[^#]*welfare.*:" <"%~2" >nul 2>&1
if not errorlevel 1 set options=kernels
"%system%\findstr.exe" /r "^[^#]*announced.*:" <"%~2" >nul 2>&1
if not errorlevel 1 set options=paths
:chosen
if %options%==brief goto overridden
set SADDLEPATH_TYPED | "%system%\findstr.exe" /c:" --remote" >nul 2>&1
if not errorlevel 1 set options=brief
:overridden
if not defined SADDLEPATH_JAVA_OPTS goto settled
set SADDLEPATH_JAVA_OPTS | "%system%\findstr.exe" TieredStopAtLevel >nul 2>&1
if not errorlevel 1 set options=long
:settled
set paths=
if %options%==paths set paths="@%launcher%\paths.options"
if %options%==paths set options=kernels
set directives=
if %options%==kernels set directives="-XX:CompilerDirectivesFile=%launcher%\kernels.json"

rem The output is UTF-8. Afterwards the console gets its code page back. chcp would swallow standard input.
set page=
for /f "tokens=2 delims=:." %%p in ('%system%\chcp.com ^<nul 2^>nul') do set page=%%p
"%system%\chcp.com" 65001 <nul >nul 2>&1
"%SADDLEPATH_HOME%\runtime\bin\java.exe" "@%launcher%\common.options" "@%launcher%\%options%.options" %paths% %directives% "-Dsaddlepath.home=%SADDLEPATH_HOME%" -Dsaddlepath.terminal=unknown %SADDLEPATH_JAVA_OPTS% -m io.saddlepath/io.saddlepath.cli.Main %*
set code=%errorlevel%
if defined page "%system%\chcp.com" %page% <nul >nul 2>&1
exit /b %code%
