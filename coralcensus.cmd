@echo off
rem Runs Coral Census. A checkout is built the first time; after changing it, run mvn -Dquick -DskipTests package.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JAR=%~dp0coralcensus.jar"
if not exist "%JAR%" set "JAR=%~dp0pipelines\cli\target\coralcensus.jar"
if exist "%JAR%" goto run

echo Building Coral Census... 1>&2
pushd "%~dp0"
call mvn -B -q -Dquick -DnoPlugin -Dmaven.test.skip package -pl pipelines/cli -am 1>&2
popd
if not exist "%JAR%" exit /b 2

:run
set OPENBLAS_NUM_THREADS=1
"%JAVA%" -XX:+UseSerialGC -XX:NewSize=96m -XX:MaxNewSize=96m -XX:MinHeapFreeRatio=15 %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
