package org.kisiwa.advice;

import java.util.Optional;
import java.util.Set;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Numeric;
import org.kisiwa.input.Preset;
import org.kisiwa.input.Reference;
import org.kisiwa.input.Settings;
import org.kisiwa.input.TypeQuotes;
import org.kisiwa.plant.Components;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** Where the value of an input comes from. */
public final class Provenance {

    /** The paper has nothing on these, so their keys' own defaults are Kisiwa's. */
    private static final Set<InputSection> OURS = Set.of(
            InputSection.SYNTHETIC_WEATHER,
            InputSection.DEFERRABLE,
            InputSection.OPERATION,
            InputSection.YEARS,
            InputSection.SECOND_STAGE,
            InputSection.BUSINESS,
            InputSection.LOAN,
            InputSection.TAX,
            InputSection.GRID_ARRIVAL,
            InputSection.SEARCH,
            InputSection.UNCERTAINTY);

    private Provenance() {}

    /** Where its default comes from, whatever its value is. */
    public static Reference ofDefault(Input<?> input, Settings settings) {
        for (TypeQuotes<?> quotes : Components.TYPES) {
            Optional<Reference> ofOwn =
                    quotes.asOwn(input, settings).map(own -> ofDefault(own.getKey(), own.getValue()));
            if (ofOwn.isPresent()) {
                return ofOwn.get();
            }
        }
        boolean ours = OURS.contains(input.info().section())
                || input.subject().equals(Equipment.HYDRO)
                || Equipment.PV.isOfInverter(input);
        return settings.preset()
                .valueOf(input, settings)
                .map(Preset.Value::reference)
                .orElse(
                        input.equals(Equipment.HYDRO.price())
                                ? Reference.ONSSET
                                : ours ? Reference.OURS : Reference.PAPER);
    }

    /** For under a field. */
    public static Text inShort(Input<?> input, Settings settings) {
        return settings.isDefault(input) ? ofDefault(input, settings) : Message.of("form.source.own");
    }

    /** For the report. It holds for the main assumptions: prices, lives, rates and the inputs of the accounts. */
    public static Text of(Input<?> input, Settings settings) {
        boolean price = input instanceof Numeric<?> number && number.unit().isMoney();
        if (!settings.isDefault(input)) {
            return Message.of(
                    price || input.equals(FundingInputs.LOAN_RATE) ? "report.source.quote" : "report.source.estimate");
        }
        if (input.equals(BusinessInputs.TARIFF_PER_KWH)) {
            return Message.of("report.source.notGiven");
        }
        if (input.equals(Equipment.PV.inverterPrice)) {
            return Message.of("report.source.inArray");
        }
        if (isUncounted(input, settings)) {
            return Message.of("report.source.notCounted");
        }
        Reference reference = ofDefault(input, settings);
        if (!price || GeneralInputs.isDollars(settings)) {
            return reference;
        }
        return GeneralInputs.defaultsSuit(settings)
                ? Message.of("report.source.converted", reference, settings.display(GeneralInputs.PER_DOLLAR))
                : Message.of("report.source.unconverted", reference);
    }

    /** Whether it was left at a default of zero. */
    public static boolean isUncounted(Input<?> input, Settings settings) {
        return input instanceof NumberInput number && settings.isDefault(number) && settings.get(number) == 0;
    }
}
