package org.kisiwa.report;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.chart.Figure;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.io.AtomicFile;
import org.kisiwa.io.FileProblems;
import org.kisiwa.project.Project;
import org.kisiwa.report.workbook.FinanceWorkbook;
import org.kisiwa.study.StudyContext;
import org.kisiwa.study.Watcher;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;

/** Makes a report: a folder with a PDF, a workbook, pictures and tables. */
public final class Report {
    public static final String PDF = "report.pdf";

    public static final String WORKBOOK = "finance.xlsx";

    /** Takes the files of an earlier report that the new one does not replace. */
    private static final String EARLIER = "earlier-report";

    /** Each takes 16 MB until it is compressed. */
    private static final int MOST_PICTURES_AT_ONCE = 4;

    /** What was written, and what the user should know. */
    public record Written(List<Path> files, List<Message> warnings, List<Message> notes, BusinessCase business) {}

    private Report() {}

    public static boolean isIn(Path folder) {
        return Stream.of(PDF, "summary.csv", "assumptions.csv").allMatch(name -> Files.exists(folder.resolve(name)))
                || AtomicFile.wasInterruptedIn(folder);
    }

    /** The chosen folder if it is empty or holds a report. Else a folder inside it, so that no other file is replaced or buried. */
    public static Path folderIn(Path chosen, Project project) {
        String name = Names.forFile(project.name() + " " + project.current().name()) + "-report";
        Path folder = chosen;
        for (int number = 1; !isIn(folder) && !isFree(folder); number++) {
            folder = chosen.resolve(number == 1 ? name : name + "-" + number);
        }
        return folder;
    }

    private static boolean isFree(Path folder) {
        String[] names = folder.toFile().list();
        return names == null ? !Files.exists(folder) : names.length == 0;
    }

    /** Runs the studies that are needed first. No file is touched until all have been made. */
    public static Written write(Request asked, Csv csv, Path folder, StudyContext context) {
        return write(asked, csv, folder, context, AtomicFile.Mover.SYSTEM);
    }

    static Written write(Request asked, Csv csv, Path folder, StudyContext context, AtomicFile.Mover mover) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw InputException.of("report.notAFolder", folder);
        }
        // Asked early too, so that nobody waits for the studies only to be refused.
        requireNoStrangers(folder, Set.of(folder.resolve("summary.csv"), folder.resolve(WORKBOOK)));
        ReportData report = ReportData.of(asked.withStudiesRun(context), () -> asked.futures(context))
                .withStagesSearched(context);
        Map<Path, AtomicFile.Content> files = new LinkedHashMap<>();
        BiConsumer<String, byte[]> add = (name, bytes) -> files.put(folder.resolve(name), out -> out.write(bytes));
        Watcher watcher = context.watcher();
        byte[] pdf = Pdf.of(report, done -> watcher.progress(done / 2, () -> Message.of("report.progress.pages")));
        addPictures(report, context, add);
        Tables.of(report).forEach((name, table) -> add.accept(name, csv.bytes(table)));
        add.accept(WORKBOOK, FinanceWorkbook.bytes(report.title(), report.scenario(), report.business()));
        List<Path> written = Stream.concat(Stream.of(folder.resolve(PDF)), files.keySet().stream())
                .toList();
        // Last, so that a new PDF never stands beside old tables.
        add.accept(PDF, pdf);
        watcher.progress(1, () -> Message.of("report.progress.writing"));
        requireNoStrangers(folder, files.keySet());
        List<String> left = leftOver(folder, files.keySet());
        // Without an earlier PDF they may be the user's own, and stay where they are.
        Map<Path, Path> outdated = placesFor(Files.exists(folder.resolve(PDF)) ? left : List.of(), folder);
        try {
            Files.createDirectories(outdated.isEmpty() ? folder : folder.resolve(EARLIER));
        } catch (IOException e) {
            throw FileProblems.writing(folder, e);
        }
        AtomicFile.writeAll(files, outdated, mover);
        return new Written(written, report.warnings(), notes(report, left, !outdated.isEmpty()), report.business());
    }

    /** Compressing a picture takes much longer than drawing it, so each thread compresses one. More at once would fill the heap. */
    private static void addPictures(ReportData report, StudyContext context, BiConsumer<String, byte[]> add) {
        List<Picture> pictures = Arrays.stream(Picture.values())
                .filter(picture -> picture.isIn(report))
                .toList();
        int together = Math.min(MOST_PICTURES_AT_ONCE, context.workers().threads());
        Map<String, BufferedImage> drawn = new LinkedHashMap<>();
        for (int i = 0; i < pictures.size(); i++) {
            context.watcher().progress(0.5 + 0.5 * i / pictures.size(), () -> Message.of("report.progress.charts"));
            Figure figure = pictures.get(i).figure(report);
            if (figure.constant().isEmpty()) {
                drawn.put(
                        pictures.get(i).fileName(),
                        Png.image(figure, Png.caption(report.scenario()), ReportData.WORDING));
            }
            if (drawn.size() == together || i == pictures.size() - 1) {
                Iterator<byte[]> files = context.workers()
                        .map(List.copyOf(drawn.values()), Png::bytes)
                        .iterator();
                drawn.keySet().forEach(name -> add.accept(name, files.next()));
                drawn.clear();
            }
        }
    }

    /** The files in a folder that have a report's names, and that this report has no new version of. */
    private static List<String> leftOver(Path folder, Set<Path> written) {
        Stream<String> pictures = Arrays.stream(Picture.values()).map(Picture::fileName);
        return Stream.concat(Tables.NAMES.stream(), pictures)
                .filter(name -> !written.contains(folder.resolve(name)) && Files.isRegularFile(folder.resolve(name)))
                .toList();
    }

    /** Each file with a free name to move it to. */
    private static Map<Path, Path> placesFor(List<String> names, Path folder) {
        Map<Path, Path> places = new LinkedHashMap<>();
        for (String name : names) {
            Path place = folder.resolve(EARLIER).resolve(name);
            for (int number = 2; Files.exists(place); number++) {
                place = place.resolveSibling(number + "-" + name);
            }
            places.put(folder.resolve(name), place);
        }
        return places;
    }

    /** Without a PDF beside it, a file of the same name is somebody's own. */
    private static void requireNoStrangers(Path folder, Set<Path> files) {
        Optional<Path> taken = files.stream().filter(Files::isRegularFile).findFirst();
        if (taken.isPresent() && !Files.exists(folder.resolve(PDF)) && !AtomicFile.wasInterruptedIn(folder)) {
            throw InputException.of("report.strangeFile", taken.get());
        }
    }

    private static List<Message> notes(ReportData report, List<String> left, boolean moved) {
        List<Message> notes = new ArrayList<>();
        if (!left.isEmpty()) {
            notes.add(moved ? Message.of("report.movedFiles", EARLIER, left) : Message.of("report.oldFiles", left));
        }
        String siteNotes = report.request().project().notes();
        String currency = report.settings().get(GeneralInputs.CURRENCY);
        Stream.of(
                        report.title(),
                        report.cover().organisation(),
                        report.scenario().name(),
                        siteNotes,
                        currency)
                .filter(Lettering::lacksLetters)
                .forEach(text -> notes.add(Message.warning("report.noFont", Names.excerpt(text, 40))));
        return notes;
    }
}
