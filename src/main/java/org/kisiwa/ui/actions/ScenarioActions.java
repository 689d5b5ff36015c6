package org.kisiwa.ui.actions;

import static org.kisiwa.ui.text.Words.say;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.Settings;
import org.kisiwa.project.Project;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.site.LoadInputs;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.study.DesignPreview;
import org.kisiwa.study.Presets;
import org.kisiwa.text.Names;
import org.kisiwa.text.Text;
import org.kisiwa.ui.platform.Dialogs;
import org.kisiwa.ui.state.Editor;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;

/** Adds, renames and removes scenarios, and takes previewed designs into the project. */
public record ScenarioActions(Workbench workbench, Dialogs dialogs) {
    /** The same site and load, with everything else at its default. */
    public void add() {
        Scenario current = workbench.selectedScenario();
        Settings settings = Presets.start(current.settings().preset());
        if (GeneralInputs.defaultsSuit(current.settings())) {
            settings = settings.copy(GeneralInputs.CURRENCY, current.settings())
                    .copy(GeneralInputs.PER_DOLLAR, current.settings());
        }
        for (List<Input<?>> ofSite : List.of(
                SiteInputs.ALL,
                Inputs.in(InputSection.WEATHER),
                Inputs.in(InputSection.SYNTHETIC_WEATHER),
                LoadInputs.ALL)) {
            for (Input<?> input : ofSite) {
                settings = settings.copy(input, current.settings());
            }
        }
        addNamed(say("actions.scenario.add"), Names.stored("actions.scenario.newName"), current.withSettings(settings));
    }

    public void duplicate() {
        Scenario shown = workbench.shownScenario();
        addNamed(say("actions.scenario.duplicate"), Names.stored("actions.scenario.copyName", shown.name()), shown);
    }

    private void addNamed(String action, String suggestion, Scenario scenario) {
        Project before = workbench.project().get();
        dialogs.askName(action, before.freeName(suggestion), name -> before.plus(scenario.withName(name)))
                .ifPresent(name -> workbench.change(action, project -> project.plus(scenario.withName(name))));
    }

    public void rename() {
        Project before = workbench.project().get();
        String action = say("actions.scenario.rename");
        dialogs.askName(action, before.current().name(), name -> renamed(before, name))
                .ifPresent(name -> workbench.change(action, project -> renamed(project, name)));
    }

    private static Project renamed(Project project, String name) {
        return project.withCurrent(project.current().withName(name));
    }

    /** Needs no question, since it can be undone. */
    public void delete() {
        String name = workbench.selectedScenario().name();
        workbench.change(say("actions.scenario.delete"), Project::withoutCurrent);
        workbench.announce(say("actions.scenario.deleted", Text.name(name)));
    }

    public void keepPreview() {
        Optional<DesignPreview> preview = workbench.preview().get();
        preview.ifPresent(design -> workbench.change(say("actions.scenario.keep"), project -> {
            Scenario kept = design.toTake().over(project.current());
            return project.plus(kept.withName(project.freeName(design.label())));
        }));
    }

    public void usePreview() {
        workbench.preview().get().ifPresent(this::use);
    }

    /** Gives the selected scenario a design's sizes and varied inputs. Everything else in it stays. */
    public void use(DesignPreview design) {
        workbench.change(
                say("actions.scenario.use", Text.name(design.label())),
                project -> project.withCurrent(Editor.tried(project.current(), design.toTake()::over)));
    }

    public void editDetails() {
        Project project = workbench.project().get();
        TextArea notes = new TextArea(Words.name(project.notes()));
        notes.setWrapText(true);
        notes.setPromptText(say("actions.details.notesHint"));
        Label label = new Label(say("actions.details.notes"));
        dialogs.askName(say("actions.details.title"), project.name(), name -> project.withTitle(name, ""), label, notes)
                .ifPresent(name -> workbench.change(
                        say("actions.details.step"),
                        now -> now.withTitle(name, Words.edited(project.notes(), notes.getText()))));
    }
}
