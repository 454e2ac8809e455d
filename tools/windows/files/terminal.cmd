@echo off
rem Opens a Command Prompt in which haikan works from any folder, as it does in a PowerShell started from it.
set "PATH=%~dp0;%PATH%"
cmd /k haikan --help
