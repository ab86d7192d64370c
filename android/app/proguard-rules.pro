# R8's rules, beside those that aapt2 derives from the manifest and layouts.

# The source is public, and a readable stack trace is worth more than the bytes.
-dontobfuscate
-keepattributes SourceFile,LineNumberTable

# The library finds these by class, name and signature.
-keepclasseswithmembers,includedescriptorclasses class dev.deft.** {
    native <methods>;
}

# The framework finds these by reflection.
-keepclassmembers enum * {
    public static **[] values();
    public static ** valueOf(java.lang.String);
}
