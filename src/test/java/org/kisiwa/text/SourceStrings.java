package org.kisiwa.text;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** The string literals of the main source, each with the place where it stands. */
final class SourceStrings {
    /**
     * One literal.
     *
     * @param call the method or constructor that it is an argument of, or empty
     * @param arguments how many arguments follow it there, or -1 if it is not the first
     * @param forProgrammers whether it is in an annotation, a log line or an exception that means a bug
     */
    record Literal(String file, String text, String call, int arguments, boolean forProgrammers) {}

    private static final Pattern PROGRAMMERS =
            Pattern.compile("(?s)LOG\\..*|.*\\.log|Objects\\.requireNonNull|Illegal\\w+Exception|IOException");

    private SourceStrings() {}

    static List<Literal> all() throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        List<Literal> found = new ArrayList<>();
        try (Stream<Path> paths = Files.walk(Path.of("src/main/java"));
                StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            List<Path> sources =
                    paths.filter(path -> path.toString().endsWith(".java")).toList();
            JavacTask task = (JavacTask) compiler.getTask(
                    null, files, null, List.of("-proc:none"), null, files.getJavaFileObjectsFromPaths(sources));
            for (CompilationUnitTree unit : task.parse()) {
                new TreePathScanner<Void, Void>() {
                    @Override
                    public Void visitLiteral(LiteralTree literal, Void unused) {
                        if (literal.getValue() instanceof String text) {
                            found.add(describe(text, getCurrentPath()));
                        }
                        return null;
                    }
                }.scan(unit, null);
            }
        }
        return found;
    }

    private static Literal describe(String text, TreePath path) {
        TreePath argument = path;
        while (argument.getParentPath().getLeaf() instanceof ConditionalExpressionTree) {
            argument = argument.getParentPath();
        }
        Tree user = argument.getParentPath().getLeaf();
        List<? extends Tree> arguments = user instanceof MethodInvocationTree call ? call.getArguments() : List.of();
        boolean forProgrammers = StreamSupport.stream(path.spliterator(), false)
                .anyMatch(tree -> tree instanceof AnnotationTree
                        || PROGRAMMERS.matcher(nameOf(tree)).matches());
        return new Literal(
                path.getCompilationUnit().getSourceFile().getName(),
                text,
                nameOf(user),
                arguments.indexOf(argument.getLeaf()) == 0 ? arguments.size() - 1 : -1,
                forProgrammers);
    }

    private static String nameOf(Tree tree) {
        if (tree instanceof NewClassTree creation) {
            return creation.getIdentifier().toString();
        }
        return tree instanceof MethodInvocationTree call
                ? call.getMethodSelect().toString()
                : "";
    }
}
