package org.hepgrid.promises;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Finds every notice and error that the product's sources can raise. */
final class NoticeCodes {
  private static final Pattern RAISER =
      Pattern.compile("Notice\\.of|(?s:.*\\.)?(notice|error|leaveOut)|\\w*Exception");

  /** One place that raises a notice. */
  record Use(String file, String code, String template, int facts) {}

  private NoticeCodes() {}

  static List<Path> sources() throws IOException {
    try (Stream<Path> files =
        Files.find(
            Path.of(".."),
            20,
            (file, kind) ->
                file.toString()
                    .replace('\\', '/')
                    .matches("\\.\\./[\\w-]+/src/main/java/.*\\.java"))) {
      return files.sorted().toList();
    }
  }

  static List<Use> in(List<Path> sources) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    List<Use> uses = new ArrayList<>();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null,
                  files,
                  null,
                  List.of("-proc:none"),
                  null,
                  files.getJavaFileObjectsFromPaths(sources));
      for (CompilationUnitTree unit : task.parse()) {
        String file = unit.getSourceFile().getName();
        new TreeScanner<Void, Void>() {
          @Override
          public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
            add(file, call.getMethodSelect().toString(), call.getArguments(), uses);
            return super.visitMethodInvocation(call, null);
          }

          @Override
          public Void visitNewClass(NewClassTree call, Void unused) {
            add(file, call.getIdentifier().toString(), call.getArguments(), uses);
            return super.visitNewClass(call, null);
          }
        }.scan(unit, null);
      }
    }
    return uses;
  }

  /** A code and its template are the first two neighbouring texts that can be such a pair. */
  private static void add(
      String file, String callee, List<? extends ExpressionTree> arguments, List<Use> uses) {
    if (!RAISER.matcher(callee).matches()) {
      return;
    }
    for (int k = 0; k + 1 < arguments.size(); k++) {
      String code = text(arguments.get(k));
      String template = text(arguments.get(k + 1));
      if (code != null
          && code.matches("[a-z][a-z0-9_]+")
          && template != null
          && template.matches("(?s).*[ {].*")) {
        uses.add(new Use(file, code, template, arguments.size() - k - 2));
        return;
      }
    }
  }

  private static String text(ExpressionTree argument) {
    if (argument instanceof BinaryTree sum) {
      String left = text(sum.getLeftOperand());
      String right = text(sum.getRightOperand());
      return left == null || right == null ? null : left + right;
    }
    return argument instanceof LiteralTree literal && literal.getValue() instanceof String text
        ? text
        : null;
  }
}
