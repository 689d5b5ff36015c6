package org.kisiwa.ui.platform;

import org.kisiwa.ui.state.Background;
import org.kisiwa.ui.state.Prefs;
import org.kisiwa.ui.state.Workbench;

/** What every page and controller works with. */
public record WindowServices(
        Workbench workbench, Background background, Prefs prefs, Dialogs dialogs, FilePicker picker) {}
