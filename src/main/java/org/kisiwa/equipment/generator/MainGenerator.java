package org.kisiwa.equipment.generator;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kisiwa.input.AutoInput;
import org.kisiwa.input.Fact;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Result;
import org.kisiwa.text.Message;
import org.kisiwa.text.Range;

/** The first generator. Alone and running all year, it is also the baseline. */
public final class MainGenerator extends BackupGenerator {
    public final AutoInput baselineKw = more.with(Fact.OF_SITE).auto("baselineKw", Unit.KW, Range.of(1e-6, 1e9));

    public MainGenerator() {
        super(FIRST, 0x6E7781);
    }

    /** The settings under which this generator is the baseline. */
    public Settings asBaseline(Settings settings) {
        return settings.with(type, settings.get(type).baseline());
    }

    @Override
    public List<Message> warnings(Analysis analysis) {
        GeneratorAdvice advice = new GeneratorAdvice(this, analysis);
        return Stream.concat(advice.onItsOwn().stream(), advice.onAll(baselineKw).stream())
                .toList();
    }

    @Override
    public Map<AutoInput, Double> autoValues(Result result) {
        return Map.of(
                ratedKw,
                result.design().first(this),
                baselineKw,
                result.baseline().ratedKw());
    }
}
