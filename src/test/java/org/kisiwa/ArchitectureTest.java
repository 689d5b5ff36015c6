package org.kisiwa;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package may import only from rows below its own. */
    private static final List<List<String>> ROWS = List.of(
            List.of("ui", "cli"),
            List.of("report", "download"),
            List.of("chart", "project"),
            List.of("study", "importing"),
            List.of("sizing", "dayahead"),
            List.of("evaluation"),
            List.of("advice"),
            List.of("equipment"),
            List.of("simulation", "business", "solver", "resource"),
            List.of("result"),
            List.of("accounts"),
            List.of("scenario", "cost"),
            List.of("plant"),
            List.of("site", "finance", "flow"),
            List.of("input"),
            List.of("data"),
            List.of("io", "time"),
            List.of("text"));

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.kisiwa");

    private static String pattern(String name) {
        return "org.kisiwa." + name + "..";
    }

    @Test
    void packagesImportOnlyFromRowsBelow() {
        List<String> notBelow = new ArrayList<>();
        for (List<String> row : ROWS) {
            notBelow.addAll(row);
            for (String name : row) {
                Stream<String> others =
                        notBelow.stream().filter(other -> !other.equals(name)).map(ArchitectureTest::pattern);
                ArchRuleDefinition.noClasses()
                        .that()
                        .resideInAPackage(pattern(name))
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(
                                Stream.concat(others, Stream.of("org.kisiwa")).toArray(String[]::new))
                        .allowEmptyShould(true)
                        .check(CLASSES);
            }
        }
    }

    @Test
    void everyClassButTheEntryPointIsInARow() {
        ArchRuleDefinition.classes()
                .that()
                .doNotHaveFullyQualifiedName("org.kisiwa.Kisiwa")
                .and()
                .doNotHaveSimpleName("package-info")
                .should()
                .resideInAnyPackage(ROWS.stream()
                        .flatMap(List::stream)
                        .map(ArchitectureTest::pattern)
                        .toArray(String[]::new))
                .check(CLASSES);
    }

    @Test
    void thereAreNoCyclesEvenBetweenSubPackages() {
        SlicesRuleDefinition.slices()
                .matching("org.kisiwa.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void javaFxStaysInsideTheWindow() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackage(pattern("ui"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.controlsfx..", "org.jfree.chart.fx..")
                .check(CLASSES);
    }

    @Test
    void everyPackageIsCheckedForNulls() {
        assertThat(CLASSES.stream().map(JavaClass::getPackage).distinct())
                .isNotEmpty()
                .allSatisfy(each -> assertThat(each.isAnnotatedWith(NullMarked.class))
                        .as(each.getName())
                        .isTrue());
    }
}
