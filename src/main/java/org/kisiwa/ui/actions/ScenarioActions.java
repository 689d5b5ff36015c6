package org.kisiwa.ui.actions;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.Settings;
import org.kisiwa.project.Project;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.site.LoadInputs;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.study.DesignPreview;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Editor;
import org.kisiwa.ui.text.Words;

/** Adds, renames and removes scenarios, and takes previewed designs into the project. */
public record ScenarioActions(WindowServices services) {
    /** The same site and load, with everything else at its default. */
    public void add() {
        Scenario current = services.workbench().project().get().current();
        Settings settings = Settings.DEFAULTS;
        for (List<Input<?>> ofSite : List.of(
                SiteInputs.ALL,
                Inputs.in(InputSection.WEATHER),
                Inputs.in(InputSection.SYNTHETIC_WEATHER),
                LoadInputs.ALL)) {
            for (Input<?> input : ofSite) {
                settings = settings.copy(input, current.settings());
            }
        }
        addNamed(
                Words.say("actions.scenario.add"),
                Words.say("actions.scenario.newName"),
                current.withSettings(settings));
    }

    public void duplicate() {
        Scenario shown = services.workbench().scenario().getValue();
        addNamed(Words.say("actions.scenario.duplicate"), Words.say("actions.scenario.copyName", shown.name()), shown);
    }

    private void addNamed(String action, String suggestion, Scenario scenario) {
        Project before = services.workbench().project().get();
        services.dialogs()
                .askName(action, before.freeName(suggestion), name -> before.plus(scenario.withName(name)))
                .ifPresent(
                        name -> services.workbench().change(action, project -> project.plus(scenario.withName(name))));
    }

    public void rename() {
        Project before = services.workbench().project().get();
        services.dialogs()
                .askName(
                        Words.say("actions.scenario.rename"),
                        before.current().name(),
                        name -> before.withCurrent(before.current().withName(name)))
                .ifPresent(name -> services.workbench()
                        .change(
                                Words.say("actions.scenario.rename"),
                                project -> project.withCurrent(project.current().withName(name))));
    }

    /** Needs no question, since it can be undone. */
    public void delete() {
        String name = services.workbench().project().get().current().name();
        services.workbench().change(Words.say("actions.scenario.delete"), Project::withoutCurrent);
        services.workbench().status().set(Words.say("actions.scenario.deleted", name));
    }

    public void keepPreview() {
        services.workbench()
                .preview()
                .get()
                .ifPresent(design -> services.workbench()
                        .change(
                                Words.say("actions.scenario.keep"),
                                project -> project.plus(design.toTake()
                                        .over(project.current())
                                        .withName(project.freeName(design.label())))));
    }

    public void usePreview() {
        services.workbench().preview().get().ifPresent(this::use);
    }

    /** Gives the selected scenario a design's sizes and varied inputs. Everything else in it stays. */
    public void use(DesignPreview design) {
        services.workbench()
                .change(
                        Words.say("actions.scenario.use", design.label()),
                        project -> project.withCurrent(Editor.tried(project.current(), design.toTake()::over)));
    }

    public void editDetails() {
        Project project = services.workbench().project().get();
        TextArea notes = new TextArea(project.notes());
        notes.setWrapText(true);
        notes.setPromptText(Words.say("actions.details.notesHint"));
        services.dialogs()
                .askName(
                        Words.say("actions.details.title"),
                        project.name(),
                        name -> project.withTitle(name, ""),
                        new Label(Words.say("actions.details.notes")),
                        notes)
                .ifPresent(name -> services.workbench()
                        .change(Words.say("actions.details.step"), now -> now.withTitle(name, notes.getText())));
    }
}
