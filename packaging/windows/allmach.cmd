@echo off
rem The command line of an installed Allmach: the app's own binary runs it as Node.js would.
setlocal
set ELECTRON_RUN_AS_NODE=1
"%~dp0..\..\Allmach.exe" "%~dp0..\app.asar.unpacked\dist\solver\cli.mjs" %*
exit /b %ERRORLEVEL%
