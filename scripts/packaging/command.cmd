@echo off
rem Installed as bin\clerk.cmd and bin\catala.cmd. It holds no path, since cmd would garble an accent.
setlocal DisableDelayedExpansion
call :locate
set ELECTRON_RUN_AS_NODE=1
"%GREFFE_HOME%\Greffe.exe" "%GREFFE_HOME%\resources\app\dist\%GREFFE_COMMAND%.js" %*
exit /b %ERRORLEVEL%

rem Outside a subroutine, cmd gives the wrong folder for a command that was typed in quotes.
:locate
set "GREFFE_HOME=%~dp0.."
set "GREFFE_COMMAND=%~n0"
exit /b
