@echo off
rem A double click starts the desk on the folder Examsmith in your home folder.
setlocal
title Examsmith
if not exist "%~dp0start.py" goto zipped
for %%P in ("py -3" "python" "python3") do (
  %%~P -c "import sys; sys.exit(sys.version_info < (3, 11))" >nul 2>nul && set "PYTHON=%%~P" && goto found
)
echo Examsmith needs Python 3.11 or later. Install it, then start this file again.
echo Examsmith a besoin de Python 3.11 au moins. Installez-le, puis relancez ce fichier.
echo https://www.python.org/downloads/
goto stop

:zipped
echo First right-click the zip file and choose "Extract All". Then start this file from the new folder.
echo Faites d'abord un clic droit sur le fichier zip, puis "Extraire tout". Relancez ce fichier depuis le nouveau dossier.
goto stop

:found
if not exist "%USERPROFILE%\Examsmith" mkdir "%USERPROFILE%\Examsmith"
%PYTHON% "%~dp0start.py" desk "%USERPROFILE%\Examsmith" %*
if not errorlevel 1 exit /b 0

:stop
pause
exit /b 1
