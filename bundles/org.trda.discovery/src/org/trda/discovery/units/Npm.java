package org.trda.discovery.units;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.discovery.files.FilePaths;
import org.trda.discovery.files.FileTree;
import org.trda.discovery.files.PathPatterns;
import org.trda.discovery.units.Unit.Role;

/**
 * A unit is a member of a workspace of npm, Yarn, pnpm or Lerna, or a package outside all others. A package.json inside a
 * package mostly marks an entry point or a kind of module.
 */
final class Npm implements BuildSystem {
    @Override
    public String label() {
        return "npm";
    }

    @Override
    public List<Unit> units(FileTree tree) {
        List<PathPatterns> workspaces = new ArrayList<>();
        Map<String, Unit> units = new HashMap<>();
        for (String folder : tree.named("package.json"::equals).stream()
                .map(FilePaths::parent)
                .sorted()
                .toList()) {
            JsonObject manifest = json(tree, folder, "package.json");
            List<String> members = members(tree, folder, manifest);
            if (!members.isEmpty()) {
                workspaces.add(new PathPatterns(folder, members));
            }

            Optional<Unit> outer = FilePaths.nearest(folder, units::containsKey).map(units::get);
            boolean ownPackage =
                    outer.filter(unit -> isMember(workspaces, unit.folder())).isEmpty()
                            && manifest.has("name")
                            && (manifest.has("dependencies") || manifest.has("scripts"));
            if (isMember(workspaces, folder)
                    || ownPackage
                    || outer.filter(unit -> unit.role() == Role.WHOLE).isEmpty()) {
                boolean product = members.isEmpty() || tree.hasFolder(FilePaths.join(folder, "src"));
                String name = strings(manifest.get("name")).stream().findFirst().orElse("");
                units.put(folder, new Unit(folder, name, product ? Role.WHOLE : Role.NO_PRODUCT));
            }
        }
        return List.copyOf(units.values());
    }

    private static boolean isMember(List<PathPatterns> workspaces, String folder) {
        return workspaces.stream().anyMatch(workspace -> workspace.matchesExactly(folder, true));
    }

    /** As patterns that start at the workspace's folder. */
    private static List<String> members(FileTree tree, String folder, JsonObject manifest) {
        JsonElement workspaces = manifest.get("workspaces");
        List<String> members =
                new ArrayList<>(strings(workspaces instanceof JsonObject yarn ? yarn.get("packages") : workspaces));
        members.addAll(strings(json(tree, folder, "lerna.json").get("packages")));
        tree.text(FilePaths.join(folder, "pnpm-workspace.yaml"))
                .lines()
                .dropWhile(line -> !line.startsWith("packages:"))
                .skip(1)
                .map(line -> line.split("#", 2)[0].strip())
                .takeWhile(line -> line.isEmpty() || line.startsWith("-"))
                .filter(line -> !line.isEmpty())
                .forEach(line ->
                        members.add(line.substring(1).replaceAll("[\"']", "").strip()));
        return members.stream()
                .map(pattern -> pattern.replaceFirst("^(!?)(\\./)?", "$1/"))
                .toList();
    }

    private static JsonObject json(FileTree tree, String folder, String name) {
        try {
            return JsonParser.parseString(tree.text(FilePaths.join(folder, name))) instanceof JsonObject object
                    ? object
                    : new JsonObject();
        } catch (JsonParseException e) {
            return new JsonObject();
        }
    }

    private static List<String> strings(@Nullable JsonElement element) {
        List<JsonElement> items =
                element instanceof JsonArray array ? array.asList() : element == null ? List.of() : List.of(element);
        return items.stream()
                .filter(JsonElement::isJsonPrimitive)
                .map(JsonElement::getAsString)
                .toList();
    }
}
