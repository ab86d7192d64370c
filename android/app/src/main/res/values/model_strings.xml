<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="model_heading">Sentence model</string>
    <string name="model_use">Understand the whole sentence</string>
    <string name="model_use_summary">Better suggestions and corrections, for a little more battery. Nothing leaves the phone.</string>
    <string name="model_rests_battery">Resting while battery saver is on</string>
    <string name="model_rests_memory">Resting, because this phone has little memory</string>
    <string name="model_none">No sentence model</string>
    <string name="model_none_summary">This copy of Deft came without one</string>
    <string name="model_import">Import a sentence model</string>
    <string name="model_import_summary">A .model file made for Deft</string>
    <string name="model_imported">Imported model</string>
    <string name="model_unusable">The sentence model cannot be used</string>
    <string name="model_remove_ask">Remove the imported model?</string>
    <string name="model_remove_text">Deft goes back to its own model, if it came with one.</string>
    <!-- These three follow "The file could not be used:". -->
    <string name="model_not_a_model">it is not a sentence model.</string>
    <string name="model_newer">it needs a newer version of Deft.</string>
    <string name="model_damaged">it is damaged or incomplete.</string>
</resources>
