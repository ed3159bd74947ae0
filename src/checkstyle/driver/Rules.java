package diffcheckstyle;

import com.puppycrawl.tools.checkstyle.ConfigurationLoader;
import com.puppycrawl.tools.checkstyle.ConfigurationLoader.IgnoredModulesOptions;
import com.puppycrawl.tools.checkstyle.DefaultConfiguration;
import com.puppycrawl.tools.checkstyle.PropertiesExpander;
import com.puppycrawl.tools.checkstyle.api.CheckstyleException;
import com.puppycrawl.tools.checkstyle.api.Configuration;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import org.xml.sax.InputSource;

/** The user's configuration as Checkstyle loads it, and the copy of it that runs. */
final class Rules {
    /** Either would let a file pass without being checked. */
    private static final List<String> DROPPED_PROPERTIES = Arrays.asList("cacheFile", "skipFileOnJavaParseException");

    final DefaultConfiguration runnable;
    private final Configuration loaded;
    private final Pattern droppedModules;

    Rules(Deque<String> setUp) throws CheckstyleException {
        String location = setUp.pop();
        String text = setUp.pop();
        String suppressions = setUp.pop();
        String charset = setUp.pop();
        droppedModules = Pattern.compile(setUp.pop());
        Properties properties = new Properties();
        properties.putAll(System.getProperties());
        while (!setUp.isEmpty()) {
            properties.setProperty(setUp.pop(), setUp.pop());
        }

        loaded = load(location, text, new PropertiesExpander(properties));
        runnable = copy(loaded);
        if (!Arrays.asList(loaded.getAttributeNames()).contains("charset")) {
            runnable.addAttribute("charset", charset);
        }
        if (!suppressions.isEmpty()) {
            DefaultConfiguration filter = new DefaultConfiguration("SuppressionFilter");
            filter.addAttribute("file", suppressions);
            runnable.addChild(filter);
        }
    }

    Object describe() throws CheckstyleException {
        return describe(loaded);
    }

    private static Configuration load(String location, String text, PropertiesExpander properties)
            throws CheckstyleException {
        if (text.isEmpty()) {
            return ConfigurationLoader.loadConfiguration(location, properties, IgnoredModulesOptions.OMIT);
        }
        InputSource source = new InputSource(new StringReader(text));
        source.setSystemId(location);
        return ConfigurationLoader.loadConfiguration(source, properties, IgnoredModulesOptions.OMIT);
    }

    private DefaultConfiguration copy(Configuration module) throws CheckstyleException {
        DefaultConfiguration copy = new DefaultConfiguration(module.getName());
        for (String name : module.getAttributeNames()) {
            if (!DROPPED_PROPERTIES.contains(name)) {
                copy.addAttribute(name, module.getAttribute(name));
            }
        }
        module.getMessages().forEach(copy::addMessage);
        for (Configuration child : module.getChildren()) {
            if (!droppedModules.matcher(child.getName()).matches()) {
                copy.addChild(copy(child));
            }
        }
        if (module.getName().endsWith("TreeWalker")) {
            copy.addChild(new DefaultConfiguration(TreeRecorder.class.getName()));
        }
        return copy;
    }

    private static Object describe(Configuration module) throws CheckstyleException {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (String name : module.getAttributeNames()) {
            properties.put(name, module.getAttribute(name));
        }
        List<Object> children = new ArrayList<>();
        for (Configuration child : module.getChildren()) {
            children.add(describe(child));
        }
        return Json.object("name", module.getName(), "properties", properties, "children", children);
    }
}
