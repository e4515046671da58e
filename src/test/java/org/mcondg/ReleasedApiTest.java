package org.mcondg;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Every signature of the released API is still there. The test writes today's signatures to
 * target/api.txt; a release copies that file over released-api.txt.
 */
class ReleasedApiTest {
  private static final Path RELEASED = Path.of("src/test/resources/released-api.txt");

  @Test
  void everyReleasedSignatureRemains() throws IOException {
    List<String> today =
        new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("org.mcondg")
                .stream()
                .map(JavaClass::reflect)
                .filter(ReleasedApiTest::isApi)
                .flatMap(type -> signatures(type).stream().map(s -> name(type) + ": " + s))
                .sorted()
                .distinct()
                .toList();
    Files.write(Path.of("target/api.txt"), today);

    List<String> broken = new ArrayList<>(Files.readAllLines(RELEASED));
    assertThat(broken).isNotEmpty();
    broken.removeAll(today);
    assertThat(broken).as("released signatures that are gone or changed").isEmpty();
  }

  @Test
  void aNewAbstractMethodChangesTheSignaturesOfAnInterface() {
    interface Before {
      void a();
    }
    interface WithDefault {
      void a();

      default void b() {}
    }
    interface WithAbstract {
      void a();

      void b();
    }
    assertThat(signatures(WithDefault.class)).containsAll(signatures(Before.class));
    assertThat(signatures(WithAbstract.class).containsAll(signatures(Before.class))).isFalse();
  }

  private static boolean isApi(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && !type.getPackageName().contains(".internal")
        && (type.getEnclosingClass() == null || isApi(type.getEnclosingClass()));
  }

  private static List<String> signatures(Class<?> type) {
    List<String> lines = new ArrayList<>();
    lines.add(kind(type) + list(type.getTypeParameters()));
    Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .filter(parent -> parent != Object.class && isApi(parent))
        .forEach(parent -> lines.add("is a " + name(parent)));
    if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum()) {
      lines.add(
          "implementers write "
              + Stream.of(type.getMethods())
                  .filter(method -> Modifier.isAbstract(method.getModifiers()))
                  .map(method -> method.getName() + parameters(method))
                  .sorted()
                  .toList());
    }
    if (type.isEnum()) {
      for (Object constant : type.getEnumConstants()) {
        lines.add("ordinal " + ((Enum<?>) constant).ordinal() + " " + ((Enum<?>) constant).name());
      }
    }
    for (Field field : type.getFields()) {
      lines.add(
          isStatic(field.getModifiers()) + field.getName() + " " + name(field.getGenericType()));
    }
    Stream.of(type.getConstructors()).forEach(each -> lines.add("new" + parameters(each)));
    for (Method method : type.getMethods()) {
      if (!method.isSynthetic() && method.getDeclaringClass().getName().startsWith("org.mcondg")) {
        lines.add(
            isStatic(method.getModifiers())
                + method.getName()
                + parameters(method)
                + " "
                + name(method.getGenericReturnType()));
      }
    }
    return lines;
  }

  private static String kind(Class<?> type) {
    return type.isInterface()
        ? "interface"
        : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
  }

  private static String isStatic(int modifiers) {
    return Modifier.isStatic(modifiers) ? "static " : "";
  }

  private static String parameters(Executable executable) {
    return "("
        + join(executable.getGenericParameterTypes(), ReleasedApiTest::name)
        + (executable.isVarArgs() ? "...)" : ")")
        + (executable.getExceptionTypes().length > 0 ? " throws" : "")
        + list(executable.getExceptionTypes());
  }

  private static String list(Type[] types) {
    return types.length == 0 ? "" : " " + join(types, ReleasedApiTest::name);
  }

  private static String join(Type[] types, Function<Type, String> name) {
    return Arrays.stream(types).map(name).collect(Collectors.joining(", "));
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("org\\.mcondg\\.|java\\.lang\\.", "");
  }
}
