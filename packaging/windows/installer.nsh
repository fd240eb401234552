!include WinMessages.nsh

!macro changeUserPath OPTIONS
  nsExec::Exec '"$SYSDIR\WindowsPowerShell\v1.0\powershell.exe" -NoProfile -ExecutionPolicy Bypass -File "$INSTDIR\resources\user-path.ps1" ${OPTIONS}'
  Pop $0
  SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=2000
!macroend

!macro customInstall
  !insertmacro changeUserPath ""
!macroend

!macro customUnInstall
  !insertmacro changeUserPath "-Remove"
!macroend
