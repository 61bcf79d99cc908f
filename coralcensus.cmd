@echo off
rem Runs Coral Census. A checkout is built the first time; after changing it, run mvn -Dquick -DskipTests package.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -fullversion >nul 2>&1
if errorlevel 1 (
  echo coralcensus: Java was not found. Install Java 17 or newer, or set JAVA_HOME. 1>&2
  exit /b 2
)

rem Java opens its jar by a name in the system's code page, which a short name always fits.
set "HERE=%~sdp0"
if not exist "%HERE%coralcensus.jar" set "HERE=%HERE%pipelines\cli\target\"
if exist "%HERE%coralcensus.jar" goto run

echo Building Coral Census... 1>&2
pushd "%~dp0"
call mvn -B -q -Dquick -DnoPlugin -Dmaven.test.skip package -pl pipelines/cli -am 1>&2
popd
if not exist "%HERE%coralcensus.jar" exit /b 2

:run
rem An archive of classes shortens the start. Java ignores one that another Java made.
if not exist "%HERE%classes.made" (
  copy nul "%HERE%classes.made" >nul 2>&1 && "%JAVA%" -Xshare:dump -XX:+UseSerialGC "-XX:SharedClassListFile=%HERE%classes.lst" "-XX:SharedArchiveFile=%HERE%classes.jsa" -cp "%HERE%coralcensus.jar" >nul 2>&1
)
set "ARCHIVE=-Xshare:auto"
if exist "%HERE%classes.jsa" set "ARCHIVE=-XX:SharedArchiveFile=%HERE%classes.jsa"

rem The program writes UTF-8, so the console is set to show that, and is then set back.
set "PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp') do set "PAGE=%%p"
if defined PAGE chcp 65001 >nul
set CORALCENSUS_COMMAND_LINE=%*
set OPENBLAS_NUM_THREADS=1
"%JAVA%" -XX:+UseSerialGC -XX:-UsePerfData "%ARCHIVE%" -Xlog:cds*=off -XX:NewSize=96m -XX:MaxNewSize=96m -XX:MinHeapFreeRatio=15 %JAVA_OPTS% -jar "%HERE%coralcensus.jar" %*
set "RESULT=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% >nul
exit /b %RESULT%
