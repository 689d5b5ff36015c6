package org.kisiwa.ui.actions;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.Fixtures;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.project.Project;
import org.kisiwa.project.ProjectFile;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.sizing.Optimum;
import org.kisiwa.study.Comparison;
import org.kisiwa.study.Study;
import org.kisiwa.study.Sweep;
import org.kisiwa.study.Vary;
import org.kisiwa.text.Numbers;
import org.kisiwa.ui.shell.WindowRig;
import org.kisiwa.ui.state.PageId;

/** Long random sequences of all that a user can do, checked after every step against a plain record of what was typed. */
class NothingTypedIsLostTest {
    private static final int STEPS = 250;
    private static final String FUEL = "generator.fuelPrice";

    @TempDir
    Path folder;

    private final List<String> trail = new ArrayList<>();
    private final Set<Study.Kind> finished = EnumSet.noneOf(Study.Kind.class);

    /** What "Use in this scenario" would set. */
    private Optional<Map<String, String>> previewed = Optional.empty();

    private Random random;
    private ActionsRig rig;
    private TypedWork typed;
    private Path file;

    private interface Step {
        void take() throws Exception;
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void inAnyOrder(long seed) throws Exception {
        random = new Random(seed);
        Project start = Project.of("Site", Fixtures.squareSite("search.pvMax=12 search.batteryMaxKwh=10"));
        typed = new TypedWork(TypedWork.of(start));
        for (int i = 0; i < 3; i++) {
            file = folder.resolve(i + ".kisiwa");
            ProjectFile.save(start, file);
            typed.save(file);
        }
        List<Step> steps = List.of(
                this::edit,
                this::edit,
                this::edit,
                this::edit,
                this::preview,
                this::preview,
                this::preview,
                this::use,
                this::keep,
                this::travel,
                this::travel,
                this::select,
                this::study,
                this::optimize,
                this::save,
                this::open,
                this::saveAndQuit);
        try (ActionsRig opened = new ActionsRig(folder.resolve("home"))) {
            rig = opened;
            rig.run(() -> rig.projects.open(file));
            rig.drain();
            for (int step = 0; step < STEPS; step++) {
                any(steps).take();
                assertThat(TypedWork.of(rig.project())).as("after %s", trail).isEqualTo(typed.state());
                assertThat(finished)
                        .as("finished studies after %s", trail)
                        .allMatch(
                                kind -> rig.project().study(kind).orElseThrow().complete());
                assertThat(rig.failures).isEmpty();
            }
        }
        assertThat(trail).contains("use", "keep", "cancel", "undo", "open", "quit");
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    /** Returns the key that was edited. */
    private String edit() {
        boolean type = random.nextInt(8) == 0;
        String key = type ? TypedWork.TYPE : any(TypedWork.NUMBERS);
        String shown = WindowRig.fx(() -> rig.workbench.settings().text(Inputs.byKey(key)));
        String value = type
                ? shown.equals("li-ion") ? "lead-acid" : "li-ion"
                : Numbers.exact((1 + random.nextInt(2999)) / 10_000.0);
        if (value.equals(shown)) {
            return "";
        }
        trail.add(key + "=" + value);
        if (type || key.equals(FUEL) || key.equals(TypedWork.PRICE)) {
            // These are on a page of inputs, and going there ends a preview. The others can be edited under one.
            rig.run(() -> rig.workbench.go(PageId.TECHNOLOGY));
            previewed = Optional.empty();
        }
        rig.run(() -> rig.workbench.edit("Edit", scenario -> Fixtures.set(scenario, key + "=" + value)));
        Map<String, String> values = new HashMap<>();
        if (TypedWork.SIZES.contains(key)) {
            // Changing a previewed size takes the whole previewed design, in the same step.
            previewed.ifPresent(values::putAll);
            previewed = Optional.empty();
        }
        values.put(key, value);
        typed.type(values);
        assertThat(WindowRig.fx(() -> rig.workbench.settings().text(Inputs.byKey(key))))
                .as("on show after %s", trail)
                .isEqualTo(value);
        return key;
    }

    private List<String> editMeanwhile() {
        return Stream.generate(this::edit).limit(random.nextInt(4)).toList();
    }

    private void preview() {
        List<Study> studies = rig.project().studies();
        if (studies.isEmpty()) {
            return;
        }
        Study study = any(studies);
        Study.Row row = any(study.rows().stream()
                .filter(each -> each.scenario().settings().isDefault(Equipment.GENERATOR.type))
                .toList());
        if (rig.project().scenarios().contains(row.scenario())) {
            return;
        }
        trail.add("preview " + row.scenario().name());
        rig.run(() -> rig.workbench.go(PageId.DESIGN));
        rig.run(() -> rig.workbench.show(study, row));
        Map<String, String> values = sizesOf(row.scenario());
        String varied = study.kind() == Study.Kind.SWEEP ? FUEL : TypedWork.TYPE;
        if (!row.reference()) {
            values.put(varied, row.scenario().settings().text(Inputs.byKey(varied)));
        }
        previewed = Optional.of(values);
        editMeanwhile();
        // Other steps soon end a preview, so it is often taken at once.
        any(List.<Runnable>of(this::use, this::keep, () -> {})).run();
    }

    private static Map<String, String> sizesOf(Scenario scenario) {
        return TypedWork.SIZES.stream()
                .collect(Collectors.toMap(key -> key, key -> scenario.settings().text(Inputs.byKey(key))));
    }

    private void use() {
        rig.run(rig.scenarios::usePreview);
        previewed.ifPresent(values -> trail.add("use"));
        previewed.ifPresent(typed::type);
        previewed = Optional.empty();
    }

    private void keep() {
        rig.run(rig.scenarios::keepPreview);
        previewed.ifPresent(values -> trail.add("keep"));
        previewed.ifPresent(typed::add);
        previewed = Optional.empty();
    }

    private void travel() {
        boolean back = random.nextInt(3) > 0;
        trail.add(back ? "undo" : "redo");
        rig.run(back ? rig.workbench::undo : rig.workbench::redo);
        previewed = typed.travel(back) ? Optional.empty() : previewed;
    }

    private void select() {
        int scenario = random.nextInt(typed.state().scenarios().size());
        trail.add("select " + scenario);
        rig.run(() -> rig.workbench.select(scenario));
        typed.select(scenario);
        previewed = Optional.empty();
    }

    /** Stops after the study's first row for the user to edit, and then finishes or is cancelled. */
    private void study() throws Exception {
        Study.Kind kind = any(List.of(Study.Kind.SWEEP, Study.Kind.TECHNOLOGY));
        trail.add("study " + kind);
        CountDownLatch begun = new CountDownLatch(1);
        CountDownLatch gate = new CountDownLatch(1);
        rig.run(() -> rig.runs.study("Study", (basis, context) -> {
            Study all = kind == Study.Kind.SWEEP
                    ? new Sweep(List.of(Vary.parse(FUEL + "=1:2:2")), false, false).run(basis, Fixtures.CONTEXT)
                    : Comparison.run(kind, basis, Fixtures.CONTEXT);
            context.watcher()
                    .found(Study.begin(kind, basis, all.options())
                            .plus(all.rows().get(0)));
            begun.countDown();
            ActionsRig.await(gate);
            return all;
        }));
        previewed = Optional.empty();
        ActionsRig.await(begun);
        editMeanwhile();
        if (random.nextBoolean()) {
            trail.add("cancel");
            rig.run(rig.runs::cancel);
        } else {
            finished.add(kind);
        }
        gate.countDown();
        rig.drain();
    }

    private void optimize() throws Exception {
        trail.add("optimize");
        CountDownLatch gate = rig.holdJobs();
        // With other inputs on show it would ask, which another test covers.
        rig.run(rig.workbench::endPreview);
        rig.run(rig.runs::optimize);
        previewed = Optional.empty();
        boolean sizeWasTyped = !Collections.disjoint(editMeanwhile(), TypedWork.SIZES);
        gate.countDown();
        rig.drain();
        Optimum found = WindowRig.fx(() -> rig.workbench.lastSearch().get()).orElseThrow();
        Map<String, String> best = sizesOf(found.analysis().scenario());
        if (sizeWasTyped || !found.isFeasible()) {
            previewed = Optional.of(best)
                    .filter(design -> WindowRig.fx(() -> rig.workbench.page().get()) == PageId.DESIGN);
        } else {
            typed.type(best);
        }
    }

    private void save() throws Exception {
        CountDownLatch gate = rig.holdFiles();
        if (random.nextInt(3) == 0) {
            file = folder.resolve(random.nextInt(3) + ".kisiwa");
            rig.picks.add(file);
            rig.run(() -> rig.projects.saveAs(() -> {}));
            editMeanwhile();
        }
        trail.add("save " + file.getFileName());
        rig.run(() -> rig.projects.save(() -> {}));
        typed.save(file);
        editMeanwhile();
        gate.countDown();
        rig.drain();
        assertSaved();
        if (!typed.inFile(file).scenarios().equals(typed.state().scenarios())) {
            assertThat(WindowRig.fx(() -> rig.workbench.unsaved().get()))
                    .as("unsaved after %s", trail)
                    .isTrue();
        }
    }

    private void open() throws Exception {
        Path next = folder.resolve(random.nextInt(3) + ".kisiwa");
        trail.add("open");
        CountDownLatch gate = rig.holdFiles();
        rig.run(() -> rig.projects.open(next));
        editMeanwhile();
        gate.countDown();
        rig.drain();
        typed.save(file);
        assertSaved();
        file = next;
        typed.open(next, rig.project().selected());
        previewed = Optional.empty();
        finished.clear();
        rig.project().studies().stream().filter(Study::complete).forEach(study -> finished.add(study.kind()));
    }

    private void saveAndQuit() throws Exception {
        trail.add("quit");
        edit();
        CountDownLatch gate = rig.holdFiles();
        List<Project> onDiskAtTheEnd = new CopyOnWriteArrayList<>();
        rig.run(() -> rig.projects.whenSafe(() -> onDiskAtTheEnd.add(ProjectFile.open(file))));
        if (onDiskAtTheEnd.isEmpty()) {
            editMeanwhile();
        }
        gate.countDown();
        rig.drain();
        typed.save(file);
        assertThat(onDiskAtTheEnd)
                .singleElement()
                .extracting(project -> TypedWork.of(project).scenarios())
                .as("after %s", trail)
                .isEqualTo(typed.state().scenarios());
    }

    private void assertSaved() {
        assertThat(TypedWork.of(ProjectFile.open(file)).scenarios())
                .as("in the file after %s", trail)
                .isEqualTo(typed.inFile(file).scenarios());
    }
}
