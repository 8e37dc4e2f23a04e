# Runs ahead of PyInstaller's splash script, and keeps the splash from command-line use.
# Tcl is not given the arguments. Linux shows them in /proc; on Windows a command prompt or
# redirected output has to tell.
proc from_command_line {} {
    if {$::tcl_platform(platform) eq "windows"} {
        return [expr {[info exists ::env(PROMPT)] || ![catch {chan configure stdout}]}]
    }
    set file [open /proc/self/cmdline]
    set first [lindex [split [read $file] \0] 1]
    close $file
    return [expr {$first ne "" && ![file isfile $first]}]
}

if {![catch from_command_line hidden] && $hidden} {
    wm withdraw .
    set env(_PYI_SPLASH_IPC) 0
    return
}
