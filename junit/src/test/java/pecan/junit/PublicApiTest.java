package pecan.junit;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pecan.testing.Prerequisites;

/** Other projects compile against this module, so api.txt may gain lines and never lose or change one. */
class PublicApiTest {
    private static List<String> surface() {
        List<String> lines = new ArrayList<>();
        for (JavaClass found : new ClassFileImporter().importPackages("pecan.junit")) {
            Class<?> type = found.reflect();
            if (isVisible(type.getModifiers())) {
                lines.add(type.toGenericString());
                Stream.concat(Stream.of(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                        .filter(parent -> !Object.class.equals(parent))
                        .forEach(parent -> lines.add(type.getName() + " is a " + parent.getTypeName()));
                Stream.<Executable[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods())
                        .flatMap(Stream::of)
                        .filter(member -> isVisible(member.getModifiers()))
                        .forEach(member -> lines.add(member.toGenericString()));
                Stream.of(type.getDeclaredFields())
                        .filter(field -> isVisible(field.getModifiers()))
                        .forEach(field -> lines.add(field.toGenericString()));
            }
        }
        return lines;
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    @Test
    void theSurfaceIsThatOfTheList() throws IOException {
        assertThat(surface())
                .containsExactlyInAnyOrderElementsOf(
                        Files.readAllLines(Prerequisites.root().resolve("junit/api.txt")));
    }

    @Test
    void itShowsOnlyItsOwnTypesAndThoseOfTheJdkAndJunit() {
        Pattern qualified = Pattern.compile("\\w+(\\.\\w+)+");
        assertThat(surface().stream()
                        .flatMap(line -> qualified.matcher(line).results())
                        .map(MatchResult::group))
                .isNotEmpty()
                .allMatch(name -> name.matches("(pecan\\.junit|java|org\\.junit\\.jupiter\\.api)\\..*"));
    }
}
