package org.kisiwa.report;

import java.util.ArrayList;
import java.util.List;
import org.kisiwa.data.WeatherRecord;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.study.DemandCases;
import org.kisiwa.study.YieldStudy;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** The part of the chapter on risks that a lender reads first: too little or too much demand, and bad years of weather. */
final class DemandAndWeather {
    private final ReportData report;
    private final List<Block> blocks = new ArrayList<>();

    private DemandAndWeather(ReportData report) {
        this.report = report;
    }

    static List<Block> of(ReportData report) {
        DemandAndWeather part = new DemandAndWeather(report);
        part.demand();
        report.weather().ifPresent(part::weather);
        return part.blocks;
    }

    private void demand() {
        blocks.add(Block.heading(Message.of("demand.title")));
        boolean verdicts = report.countsWholeProject();
        report.demand().ifPresent(cases -> {
            blocks.add(Block.body(cases.describe(verdicts)));
            blocks.add(Block.figures(12, cases.table(verdicts)));
            blocks.add(Block.small(Text.join(" ", cases.notes(verdicts))));
            if (verdicts) {
                cases.warnings().forEach(warning -> blocks.add(Block.caution(warning)));
            }
        });
        boolean lacksStages =
                report.demand().filter(cases -> cases.plans().size() > 1).isEmpty();
        if (lacksStages && DemandCases.allowsStages(report.settings())) {
            blocks.add(Block.small(Message.of(
                    report.settings().get(LifetimeInputs.EVERY_YEAR)
                            ? "report.stagesOnExport"
                            : "report.stagesNeedYears")));
        }
    }

    private void weather(YieldStudy study) {
        blocks.add(Block.heading(Message.of(
                "yield.title",
                WeatherRecord.of(report.scenario().data()).orElseThrow().span())));
        blocks.add(Block.body(study.describe()));

        if (!study.yields().isEmpty()) {
            blocks.add(Block.figures(10, study.yieldTable()));
        }
        blocks.add(Block.small(study.definitions()));
        study.warnings().forEach(warning -> blocks.add(Block.caution(warning)));
        blocks.addAll(Picture.row(report, 135, Picture.YIELD_BY_WEATHER, Picture.UNMET_BY_WEATHER));
        blocks.add(Block.figures(10, study.yearTable()));
    }
}
