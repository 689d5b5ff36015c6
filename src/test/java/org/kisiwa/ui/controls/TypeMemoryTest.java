package org.kisiwa.ui.controls;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.model.BatteryInputs;
import org.kisiwa.model.BatteryType;
import org.kisiwa.model.PvInputs;
import org.kisiwa.model.Scenario;
import org.kisiwa.model.Settings;

class TypeMemoryTest {
    @Test
    void aTypeTakesItsQuoteAndItsTypedValuesComeBackOnlyInTheirScenario() {
        TypeMemory<BatteryType> memory = new TypeMemory<>(BatteryInputs.TYPE);
        Scenario quoted = Fixtures.timbila("battery.capitalPerKwh=420 battery.socMin=0.2 quotes.leadAcidPerKwh=180");
        Scenario lead = memory.switched(quoted, BatteryType.LEAD_ACID).with(PvInputs.COUNT, 7.0);
        memory.keep(quoted);
        assertThat(lead.settings().get(BatteryInputs.CAPITAL_PER_KWH)).isEqualTo(180);
        assertThat(memory.switched(lead, BatteryType.LI_ION)).isEqualTo(quoted.with(PvInputs.COUNT, 7.0));
        Settings other =
                memory.switched(lead.withName("Other"), BatteryType.LI_ION).settings();
        assertThat(other.get(BatteryInputs.CAPITAL_PER_KWH)).isEqualTo(420);
        assertThat(other.get(BatteryInputs.SOC_MIN)).isEqualTo(0.1);
    }
}
