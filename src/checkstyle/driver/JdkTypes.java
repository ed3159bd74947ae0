package diffcheckstyle;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** What the JDK offers to a `*` import. */
final class JdkTypes {
    /** It does not see Checkstyle's class path. */
    private static final ClassLoader PLATFORM = ClassLoader.getSystemClassLoader().getParent();

    private JdkTypes() {}

    /** The qualified names that are those of public types. */
    static List<String> among(Collection<String> names) {
        List<String> found = new ArrayList<>();
        for (String name : names) {
            try {
                if (Modifier.isPublic(Class.forName(name, false, PLATFORM).getModifiers())) {
                    found.add(name);
                }
            } catch (ClassNotFoundException | LinkageError absent) {
                // Most names that are asked about are no types.
            }
        }
        return found;
    }
}
