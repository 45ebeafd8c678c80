package org.trda.ui.details;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.SystemModel;
import org.trda.model.TrdaPackage.Literals;
import org.trda.ui.fields.Parameter;

/** The parameters of a group, and those of the system that belong with its structure. */
public final class GroupParameters {
    public static final Parameter<Group> NAME = ModuleParameters.name();
    public static final Parameter<Group> KIND = Parameter.choice(
            Literals.GROUP__KIND,
            Messages.groupKind,
            Messages.groupKindMeaning,
            new EnumMap<>(Map.of(GroupKind.SERIES, Messages.inSeries, GroupKind.PARALLEL, Messages.inParallel)));
    public static final Parameter<Group> NEEDED =
            Parameter.of(Literals.GROUP__NEEDED, Messages.needed, Messages.neededUnit, Messages.neededMeaning);
    public static final Parameter<Group> DESCRIPTION = ModuleParameters.description();
    public static final List<Parameter<SystemModel>> SYSTEM = List.of(
            Parameter.of(Literals.SYSTEM_MODEL__NAME, Messages.name, "", ""),
            Parameter.of(Literals.SYSTEM_MODEL__DESCRIPTION, Messages.description, "", ""));

    private GroupParameters() {}
}
