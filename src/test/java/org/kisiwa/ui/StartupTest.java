package org.kisiwa.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StartupTest {
    @Test
    void namesWhatTheMachineLacks() {
        assertThat(Startup.reason(
                        new RuntimeException(new UnsupportedOperationException("Unable to load glass GTK library."))))
                .get()
                .asString()
                .contains("libgtk-3-0", "kisiwa optimize");
        assertThat(Startup.reason(new UnsupportedOperationException("Unable to open DISPLAY")))
                .get()
                .asString()
                .contains("DISPLAY");
        assertThat(Startup.reason(new IllegalStateException("something else"))).isEmpty();
    }
}
