package dev.deft.keyboard.app

/** The native side of [Storage]. All but [defaults] may touch files, so they run on its executor. */
internal object UserNative {
    /** The default settings, as JSON. */
    @JvmStatic external fun defaults(): String

    /** Starts afresh, with settings and imported packs kept in [folder]. */
    @JvmStatic external fun open(folder: String)

    /** Says where in the APK a shipped pack lies. The descriptor may be closed afterwards. */
    @JvmStatic external fun addShipped(code: String, descriptor: Int, offset: Long, length: Long)

    /** Carries out a request in UTF-8 JSON, with the [file] that it imports if any. Returns the outcome and the new state. */
    @JvmStatic external fun run(request: ByteArray, file: ByteArray): String

    /** The bytes of a backup file. */
    @JvmStatic external fun backup(): ByteArray
}
