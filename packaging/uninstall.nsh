; The app makes these two files itself. An upgrade runs the uninstaller too, and must keep them.
!macro customUnInstall
  ${ifNot} ${isUpdated}
    Delete "$LOCALAPPDATA\Microsoft\WindowsApps\orrery.cmd"
    Delete "$SMSTARTUP\Orrery.lnk"
  ${endIf}
!macroend
