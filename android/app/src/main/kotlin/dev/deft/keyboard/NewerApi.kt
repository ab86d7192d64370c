package dev.deft.keyboard

/**
 * Marks code that calls an API newer than the oldest Android supported. Each such call stands behind a test of
 * `Build.VERSION.SDK_INT`. The APK checks refuse a newer call anywhere else.
 */
@Retention(AnnotationRetention.BINARY)
@Target(AnnotationTarget.CLASS, AnnotationTarget.FUNCTION)
internal annotation class NewerApi
