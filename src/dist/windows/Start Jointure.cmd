@echo off
rem Starts the service and opens its page. The window stays if there is a message to read.
title Jointure
"%~dp0runtime\bin\java.exe" %JAVA_OPTS% -jar "%~dp0jointure.jar" serve --open %*
if errorlevel 1 pause
