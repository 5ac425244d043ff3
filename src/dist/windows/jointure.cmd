@echo off
rem Runs Jointure on the Java runtime beside this file.
"%~dp0runtime\bin\java.exe" %JAVA_OPTS% -jar "%~dp0jointure.jar" %*
exit /b %ERRORLEVEL%
