import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Fails if a module no longer offers what its last release did.
 *
 * <p>The baseline has one promise a line, such as "this type has this method". The module must still keep each of them,
 * and may make more. It is one source file so that Java can run it unbuilt, also where one plugin is built alone.
 *
 * <p>Usage: {@code java -cp CLASSES:LIBRARIES ApiCheck.java CLASSES BASELINE RECORD}. If RECORD is {@code true}, a
 * module that passes becomes the new baseline.
 */
public final class ApiCheck {
    private static final String HEADER = "# What the last release promised. Do not edit: see docs/releasing.md.";
    private static final String CHECK_SERVICE = "dev.residua.core.check.DiagnosticCheck";
    private static final String EXTENSIBLE = " can be extended";
    /** The one kind of line that may go but not come, since it binds the user and not us. */
    private static final String DEMANDS = " demands ";

    /** What a baseline of this build would say. */
    private final Set<String> promised = new TreeSet<>();
    /** Weaker promises that follow from those: a public method serves whoever used a protected one. */
    private final Set<String> implied = new HashSet<>();

    private final Set<Class<?>> hidden = new HashSet<>();

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        Path baseline = Path.of(arguments[1]);
        ApiCheck api = new ApiCheck();
        api.read(Path.of(arguments[0]));
        if (Files.exists(baseline)) {
            List<String> breaks = api.breaksOf(Files.readAllLines(baseline));
            if (!breaks.isEmpty()) {
                System.out.println("The API breaks promises of the last release, which " + baseline + " lists:");
                breaks.forEach(line -> System.out.println("  " + line));
                System.exit(1);
            }
        } else {
            System.out.println("This module has no API baseline until its first release.");
        }
        if (Boolean.parseBoolean(arguments[2])) {
            Files.createDirectories(baseline.toAbsolutePath().getParent());
            Files.writeString(baseline, HEADER + "\n" + String.join("\n", api.promised) + "\n");
        }
    }

    private List<String> breaksOf(List<String> baseline) {
        List<String> breaks = new ArrayList<>();
        for (String line : baseline) {
            boolean isPromise = !line.isBlank() && !line.startsWith("#") && !line.contains(DEMANDS);
            if (isPromise && !promised.contains(line) && !implied.contains(line)) {
                breaks.add("no longer true: " + line);
            }
        }
        for (String line : promised) {
            int verb = line.indexOf(DEMANDS);
            if (verb > 0 && baseline.contains(line.substring(0, verb) + EXTENSIBLE) && !baseline.contains(line)) {
                breaks.add("new abstract method: " + line);
            }
        }
        return breaks;
    }

    /** Without a module descriptor, every package counts as exported. */
    private void read(Path classes) throws IOException, ReflectiveOperationException {
        Path descriptor = classes.resolve("module-info.class");
        Set<String> exported = Files.exists(descriptor) ? readModule(descriptor) : null;
        List<Class<?>> visible = new ArrayList<>();
        for (String name : classNames(classes)) {
            Class<?> type = load(name);
            boolean isExported = exported == null || exported.contains(type.getPackageName());
            (isExported && isAccessible(type) ? visible : hidden).add(type);
        }
        visible.forEach(this::readType);
    }

    /** Returns the packages that are exported to everyone. */
    private Set<String> readModule(Path descriptor) throws IOException, ReflectiveOperationException {
        ModuleDescriptor module;
        try (InputStream in = Files.newInputStream(descriptor)) {
            module = ModuleDescriptor.read(in);
        }
        Set<String> exported = module.exports().stream()
                .filter(exports -> !exports.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .collect(Collectors.toSet());
        String subject = "module " + module.name();
        exported.forEach(name -> promised.add(subject + " exports " + name));
        module.requires().stream()
                .filter(requires -> requires.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE))
                .forEach(requires -> promised.add(subject + " requires transitive " + requires.name()));
        for (ModuleDescriptor.Provides provides : module.provides()) {
            promised.add(subject + " provides " + provides.service());
            if (provides.service().equals(CHECK_SERVICE)) {
                for (String provider : provides.providers()) {
                    readCheck(load(provider).getConstructor().newInstance());
                }
            }
        }
        return exported;
    }

    private void readCheck(Object check) throws ReflectiveOperationException {
        Object info = load(CHECK_SERVICE).getMethod("info").invoke(check);
        String subject = "check " + call(info, "id");
        promised.add(subject + " is in the family " + call(info, "family"));
        ((Map<?, ?>) call(info, "options")).keySet().forEach(name -> promised.add(subject + " has the option " + name));
    }

    private void readType(Class<?> type) {
        String name = type.getName();
        promised.add(name + " is " + kind(type) + typeParameters(type.getTypeParameters()));
        if (isExtensible(type)) {
            promised.add(name + EXTENSIBLE);
            abstractMethods(type).forEach(method -> promised.add(name + DEMANDS + signature(method)));
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            readMember(type, constructor, "new" + parameters(constructor) + exceptions(constructor), true);
        }
        readMembers(type, type, true);
    }

    /**
     * Reads what {@code type} has from {@code owner} and its supertypes. What an exported supertype supplies is that
     * one's promise, and only implied here, so a member may move up the hierarchy.
     */
    private void readMembers(Class<?> type, Class<?> owner, boolean isOwn) {
        for (Field field : owner.getDeclaredFields()) {
            String declaration = field.getGenericType().getTypeName() + " " + field.getName();
            readMember(type, field, declaration, isOwn);
            if (isAccessible(field) && !Modifier.isFinal(field.getModifiers())) {
                (isOwn ? promised : implied).add(type.getName() + " lets you assign " + field.getName());
            }
        }
        for (Method method : owner.getDeclaredMethods()) {
            if (owner == type || !owner.isInterface() || !Modifier.isStatic(method.getModifiers())) {
                String declaration = typeParameters(method.getTypeParameters()) + " "
                        + method.getGenericReturnType().getTypeName() + " " + method.getName() + parameters(method);
                // A bridge keeps callers of a former, wider return type working.
                readMember(type, method, declaration.strip() + exceptions(method), isOwn && !method.isSynthetic());
                if (isAccessible(method) && isOverridable(type, method)) {
                    (isOwn && !method.isSynthetic() ? promised : implied)
                            .add(type.getName() + " lets you override " + signature(method));
                }
            }
        }
        List<Class<?>> parents = new ArrayList<>(List.of(owner.getInterfaces()));
        List<Type> generic = new ArrayList<>(List.of(owner.getGenericInterfaces()));
        if (owner.getSuperclass() != null) {
            parents.add(owner.getSuperclass());
            generic.add(owner.getGenericSuperclass());
        }
        for (int i = 0; i < parents.size(); i++) {
            Class<?> parent = parents.get(i);
            if (!hidden.contains(parent) && parent != Object.class && parent != Enum.class) {
                (isOwn ? promised : implied)
                        .add(type.getName() + " extends " + generic.get(i).getTypeName());
            }
            readMembers(type, parent, isOwn && hidden.contains(parent));
        }
    }

    private void readMember(Class<?> type, Member member, String declaration, boolean isOwn) {
        // Only subclasses can call the constructor of an abstract class, whatever its modifier.
        boolean isPublic = Modifier.isPublic(member.getModifiers())
                && !(member instanceof Constructor && Modifier.isAbstract(type.getModifiers()));
        if (isAccessible(member) && (isPublic || isExtensible(type))) {
            String rest = (Modifier.isStatic(member.getModifiers()) ? "static " : "") + declaration;
            String forSubclasses = type.getName() + " has protected " + rest;
            (isOwn ? promised : implied).add(isPublic ? type.getName() + " has " + rest : forSubclasses);
            implied.add(forSubclasses);
        }
    }

    private static Stream<Method> abstractMethods(Class<?> type) {
        return effectiveMethods(type).values().stream().filter(method -> Modifier.isAbstract(method.getModifiers()));
    }

    private static boolean isOverridable(Class<?> type, Method method) {
        int modifiers =
                effectiveMethods(type).getOrDefault(signature(method), method).getModifiers();
        return isExtensible(type) && !Modifier.isFinal(modifiers) && !Modifier.isStatic(modifiers);
    }

    /** Returns, for each signature, the declaration that is in force in a type. */
    private static Map<String, Method> effectiveMethods(Class<?> type) {
        Map<String, Method> methods = new LinkedHashMap<>();
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            Arrays.stream(owner.getDeclaredMethods())
                    .sorted((one, other) -> Boolean.compare(one.isSynthetic(), other.isSynthetic()))
                    .forEach(method -> methods.putIfAbsent(signature(method), method));
        }
        Arrays.stream(type.getMethods()).forEach(method -> methods.putIfAbsent(signature(method), method));
        return methods;
    }

    private static boolean isExtensible(Class<?> type) {
        return !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || Arrays.stream(type.getDeclaredConstructors()).anyMatch(ApiCheck::isAccessible));
    }

    private static boolean isAccessible(Class<?> type) {
        return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                && (type.getEnclosingClass() == null || isAccessible(type.getEnclosingClass()));
    }

    private static boolean isAccessible(Member member) {
        return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }

    private static String kind(Class<?> type) {
        String access = Modifier.isPublic(type.getModifiers()) ? "a public " : "a protected ";
        if (type.isInterface() || type.isEnum()) {
            return access + (type.isAnnotation() ? "annotation" : type.isEnum() ? "enum" : "interface");
        }
        return access + (type.isMemberClass() && !Modifier.isStatic(type.getModifiers()) ? "inner class" : "class");
    }

    private static String signature(Method method) {
        return method.getName() + "(" + names(Arrays.stream(method.getParameterTypes()), ", ") + ")";
    }

    private static String parameters(Executable executable) {
        String list = names(Arrays.stream(executable.getGenericParameterTypes()), ", ");
        return "(" + (executable.isVarArgs() ? list.replaceFirst("\\[]$", "...") : list) + ")";
    }

    /** Callers catch checked exceptions, so neither adding nor removing one compiles. */
    private static String exceptions(Executable executable) {
        String list = Arrays.stream(executable.getExceptionTypes())
                .filter(type -> !RuntimeException.class.isAssignableFrom(type) && !Error.class.isAssignableFrom(type))
                .map(Class::getName)
                .sorted()
                .collect(Collectors.joining(", "));
        return list.isEmpty() ? "" : " throws " + list;
    }

    private static String typeParameters(TypeVariable<?>[] variables) {
        String list = Arrays.stream(variables)
                .map(variable -> variable.getName() + " extends " + names(Arrays.stream(variable.getBounds()), " & "))
                .collect(Collectors.joining(", "));
        return list.isEmpty() ? "" : " <" + list + ">";
    }

    private static String names(Stream<? extends Type> types, String separator) {
        return types.map(Type::getTypeName).collect(Collectors.joining(separator));
    }

    private static List<String> classNames(Path classes) throws IOException {
        try (Stream<Path> files = Files.walk(classes)) {
            return files.map(file -> classes.relativize(file).toString())
                    .filter(file -> file.endsWith(".class") && !file.endsWith("-info.class"))
                    .map(file -> file.replaceFirst("\\.class$", "").replace(File.separatorChar, '.'))
                    .toList();
        }
    }

    private static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name, false, ClassLoader.getSystemClassLoader());
    }

    private static Object call(Object target, String method) throws ReflectiveOperationException {
        return target.getClass().getMethod(method).invoke(target);
    }
}
