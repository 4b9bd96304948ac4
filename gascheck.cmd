@echo off
rem Double-click to review in the browser. The first use sets gascheck up, which takes a few minutes.
setlocal
pushd "%~dp0"
set "VENV=%LOCALAPPDATA%\gascheck\venv"

fc /b pyproject.toml "%VENV%\pyproject.toml" >nul 2>nul || goto setup
"%VENV%\Scripts\python.exe" -c "import flask" >nul 2>nul && goto serve

:setup
set "PYTHON=py -3"
%PYTHON% -c "import sys; sys.exit(sys.version_info < (3, 11))" >nul 2>nul && goto install
set "PYTHON=python"
%PYTHON% -c "import sys; sys.exit(sys.version_info < (3, 11))" >nul 2>nul && goto install
echo gascheck needs Python 3.11 or later. Install it from python.org, and double-click this again.
goto failed

:install
echo Setting up gascheck. This takes a few minutes, and only once.
%PYTHON% -m venv --clear "%VENV%" || goto failed
"%VENV%\Scripts\python.exe" -m pip install --quiet --disable-pip-version-check -e . || goto failed
copy /y pyproject.toml "%VENV%\pyproject.toml" >nul

:serve
"%VENV%\Scripts\python.exe" -m checker serve "%USERPROFILE%\Documents\gascheck reviews" || goto failed
exit /b 0

:failed
pause
exit /b 1
