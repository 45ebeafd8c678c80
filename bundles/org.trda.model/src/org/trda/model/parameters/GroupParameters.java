package org.trda.model.parameters;

import java.util.List;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.TrdaPackage.Literals;

/** Every parameter of a group. */
public final class GroupParameters {

    public static final Descriptor<Group> NAME = new Descriptor<>(Literals.BLOCK__NAME, "Name", "", "");

    public static final Descriptor<Group> KIND = new Descriptor<Group>(
                    Literals.GROUP__KIND,
                    "Members are",
                    "",
                    "In series, the group needs every member. In parallel, some can stand in for the others.")
            .choice(GroupKind.SERIES, "In series")
            .choice(GroupKind.PARALLEL, "In parallel");

    public static final Descriptor<Group> NEEDED = new Descriptor<Group>(
                    Literals.GROUP__NEEDED,
                    "Members needed",
                    "members",
                    "How many must work for the group to work: 1 for plain backups, 2 for \"two out of three\".")
            .rule(GroupParameters::neededConflict);

    public static final Descriptor<Group> DESCRIPTION =
            new Descriptor<>(Literals.BLOCK__DESCRIPTION, "Description", "", "");

    public static final List<Descriptor<Group>> ALL = List.of(NAME, KIND, NEEDED, DESCRIPTION);

    private GroupParameters() {}

    private static String neededConflict(Group group) {
        int members = group.getMembers().size();
        return members > 0
                        && group.getKind() == GroupKind.PARALLEL
                        && (group.getNeeded() < 1 || group.getNeeded() > members)
                ? "Members needed must be from 1 to the " + members + " it has, but is " + group.getNeeded() + "."
                : "";
    }
}
