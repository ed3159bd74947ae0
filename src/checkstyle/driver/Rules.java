package diffcheckstyle;

import com.puppycrawl.tools.checkstyle.ConfigurationLoader;
import com.puppycrawl.tools.checkstyle.ConfigurationLoader.IgnoredModulesOptions;
import com.puppycrawl.tools.checkstyle.DefaultConfiguration;
import com.puppycrawl.tools.checkstyle.PropertiesExpander;
import com.puppycrawl.tools.checkstyle.api.CheckstyleException;
import com.puppycrawl.tools.checkstyle.api.Configuration;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.xml.sax.InputSource;

/** One rule set: its configuration as Checkstyle loads it, and the copy of it that runs. */
final class Rules {
    /** Either would let a file pass without being checked. */
    private static final List<String> DROPPED_PROPERTIES = Arrays.asList("cacheFile", "skipFileOnJavaParseException");
    private static final List<String> FILE_PROPERTIES = Arrays.asList("file", "headerFile", "headerFiles");
    private static final Pattern OWN_PACKAGE_OR_SUFFIX = Pattern.compile("^com\\.puppycrawl\\..*\\.|Check$");

    final Deque<CopyChecker> idleCheckers = new ConcurrentLinkedDeque<>();
    private final String folder;
    private final String location;
    private final String text;
    private final String suppressions;
    private final boolean suppressesByXpath;
    private final IgnoredModulesOptions ignoredModules;
    private final String charset;
    private final String propertiesLocation;
    private final Pattern droppedModules;
    final Pattern ignoredChecks;
    private final Map<String, String> properties;
    private final Map<String, String> copies;
    private final Map<String, String> forcedProperties;
    private final Map<String, String> messageAliases;
    private Configuration loaded;
    private Configuration runnable;

    Rules(Deque<String> fields) {
        folder = fields.pop();
        location = fields.pop();
        text = fields.pop();
        suppressions = fields.pop();
        suppressesByXpath = Boolean.parseBoolean(fields.pop());
        ignoredModules = Boolean.parseBoolean(fields.pop()) ? IgnoredModulesOptions.EXECUTE : IgnoredModulesOptions.OMIT;
        charset = fields.pop();
        propertiesLocation = fields.pop();
        droppedModules = Pattern.compile(fields.pop());
        ignoredChecks = Pattern.compile(fields.pop());
        properties = pairs(fields);
        copies = pairs(fields);
        forcedProperties = pairs(fields);
        messageAliases = pairs(fields);
    }

    synchronized Configuration runnable() throws CheckstyleException, IOException {
        if (runnable == null) {
            loaded = load(location, text, new PropertiesExpander(allProperties()));
            DefaultConfiguration root = copy(loaded);
            if (!Arrays.asList(loaded.getAttributeNames()).contains("charset")) {
                root.addAttribute("charset", charset);
            }
            if (!suppressions.isEmpty()) {
                root.addChild(suppressionFilter("SuppressionFilter"));
            }
            runnable = root;
        }
        return runnable;
    }

    synchronized Object describe() throws CheckstyleException {
        return describe(loaded);
    }

    private static Map<String, String> pairs(Deque<String> fields) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (int left = Integer.parseInt(fields.pop()); left > 0; left--) {
            pairs.put(fields.pop(), fields.pop());
        }
        return pairs;
    }

    private Properties allProperties() throws IOException {
        Properties all = new Properties();
        all.putAll(System.getProperties());
        all.put("user.dir", folder);
        if (!propertiesLocation.isEmpty()) {
            URL resource = ClassLoader.getSystemResource(propertiesLocation.replaceFirst("^/", ""));
            if (resource == null && !propertiesLocation.contains(":/")) {
                throw new IOException("Unable to find: " + propertiesLocation);
            }
            try (InputStream in = (resource == null ? new URL(propertiesLocation) : resource).openStream()) {
                all.load(in);
            }
        }
        all.putAll(properties);
        return all;
    }

    private Configuration suppressionFilter(String name) {
        DefaultConfiguration filter = new DefaultConfiguration(name);
        filter.addAttribute("file", readable("file", suppressions));
        return filter;
    }

    private String readable(String property, String value) {
        boolean isFile = FILE_PROPERTIES.contains(property);
        List<String> names = Arrays.asList(property.equals("headerFiles") ? value.split("\\s*,\\s*") : new String[] {value});
        return names.stream().map(name -> readable(name, isFile)).collect(Collectors.joining(","));
    }

    /** A relative path starts at the rules' folder, wherever this JVM runs. A file that has a copy is read from there. */
    private String readable(String name, boolean isFile) {
        File named = new File(name.replaceFirst("^file:(?!/)", ""));
        File file = named.isAbsolute() ? named : new File(folder, named.getPath());
        String found = isFile && file.isFile() ? file.getPath() : name;
        return copies.getOrDefault(new File(file.toURI().normalize()).getPath(), found);
    }

    private Configuration load(String location, String text, PropertiesExpander properties)
            throws CheckstyleException {
        if (text.isEmpty()) {
            return ConfigurationLoader.loadConfiguration(location, properties, ignoredModules);
        }
        InputSource source = new InputSource(new StringReader(text));
        source.setSystemId(location);
        return ConfigurationLoader.loadConfiguration(source, properties, ignoredModules);
    }

    private DefaultConfiguration copy(Configuration module) throws CheckstyleException {
        DefaultConfiguration copy = new DefaultConfiguration(module.getName());
        Map<String, String> forced = entriesFor(module, forcedProperties);
        forced.forEach(copy::addAttribute);
        for (String name : module.getAttributeNames()) {
            if (!DROPPED_PROPERTIES.contains(name) && !forced.containsKey(name)) {
                copy.addAttribute(name, readable(name, module.getAttribute(name)));
            }
        }
        Map<String, String> messages = Compat.messages(module);
        entriesFor(module, messageAliases).forEach((alias, key) -> {
            if (messages.containsKey(key)) {
                copy.addMessage(alias, messages.get(key));
            }
        });
        messages.forEach(copy::addMessage);
        for (Configuration child : module.getChildren()) {
            if (!droppedModules.matcher(child.getName()).matches()) {
                copy.addChild(copy(child));
            }
        }
        if (module.getName().endsWith("TreeWalker")) {
            copy.addChild(new DefaultConfiguration(TreeRecorder.class.getName()));
            if (suppressesByXpath) {
                copy.addChild(suppressionFilter("SuppressionXpathFilter"));
            }
        }
        return copy;
    }

    /** Of entries under "Check name", those for one of Checkstyle's own modules, under "name". */
    private static Map<String, String> entriesFor(Configuration module, Map<String, String> entries) {
        String prefix = OWN_PACKAGE_OR_SUFFIX.matcher(module.getName()).replaceAll("") + " ";
        Map<String, String> own = new LinkedHashMap<>();
        entries.forEach((key, value) -> {
            if (key.startsWith(prefix)) {
                own.put(key.substring(prefix.length()), value);
            }
        });
        return own;
    }

    static Map<String, Object> propertiesOf(Configuration module) throws CheckstyleException {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (String name : module.getAttributeNames()) {
            properties.put(name, module.getAttribute(name));
        }
        return properties;
    }

    private static Object describe(Configuration module) throws CheckstyleException {
        List<Object> children = new ArrayList<>();
        for (Configuration child : module.getChildren()) {
            children.add(describe(child));
        }
        return Json.object("name", module.getName(), "properties", propertiesOf(module), "children", children);
    }
}
