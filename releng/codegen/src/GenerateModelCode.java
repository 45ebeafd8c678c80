import java.io.File;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Runs EMF's code generator outside Eclipse. Arguments: the .genmodel file and the output folder. */
public final class GenerateModelCode {
    private GenerateModelCode() {}

    public static void main(String[] arguments) {
        GenModel model = load(new File(arguments[0]).getAbsoluteFile());
        model.getGenPackages().forEach(each -> stopOnError(Diagnostician.INSTANCE.validate(each.getEcorePackage())));
        model.reconcile();
        model.setCanGenerate(true);
        stopOnError(model.diagnose());
        directOutput(model, new File(arguments[1]).getAbsoluteFile());

        Generator generator = new Generator();
        generator
                .getAdapterFactoryDescriptorRegistry()
                .addDescriptor(GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
        generator.setInput(model);
        stopOnError(generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
    }

    private static GenModel load(File file) {
        ResourceSet resources = new ResourceSetImpl();
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
        return (GenModel) resources
                .getResource(URI.createFileURI(file.getPath()), true)
                .getContents()
                .getFirst();
    }

    private static void directOutput(GenModel model, File folder) {
        EcorePlugin.getPlatformResourceMap().put("output", URI.createFileURI(folder.getParent() + "/"));
        model.setModelDirectory("/output/" + folder.getName());
        // Without a plug-in id the generator leaves the manifest, plugin.xml and build.properties alone.
        model.setModelPluginID(null);
    }

    private static void stopOnError(Diagnostic diagnostic) {
        if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
            print(diagnostic);
            System.exit(1);
        }
    }

    private static void print(Diagnostic diagnostic) {
        System.err.println(diagnostic.getMessage());
        diagnostic.getChildren().forEach(GenerateModelCode::print);
    }
}
