@echo off
rem For a double-click, or for dropping models on.
call "%~dp0trda.cmd" ide %* || pause
