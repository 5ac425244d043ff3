@echo off
rem Runs Jointure from a checkout, and builds it first if the jar is missing.
rem After an update, delete target\jointure.jar so that it is built again.
setlocal
set "ROOT=%~dp0.."
set "JAR=%ROOT%\target\jointure.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if exist "%JAR%" goto run

where mvn >nul 2>nul
if errorlevel 1 (
  echo Jointure must be built first, which needs Maven and a JDK 17 or later. 1>&2
  exit /b 2
)
echo Building Jointure... 1>&2
call mvn -B -q -f "%ROOT%\pom.xml" "-Dmaven.test.skip=true" package 1>&2
if errorlevel 1 exit /b 2

:run
"%JAVA%" %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
