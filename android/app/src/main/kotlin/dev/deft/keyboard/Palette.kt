package dev.deft.keyboard

import android.annotation.TargetApi
import android.content.Context
import android.content.res.Configuration
import android.os.Build
import android.view.View
import android.view.Window
import android.view.WindowInsetsController
import dev.deft.keyboard.app.Settings

/** The keyboard's colours. */
internal data class Palette(
    val dark: Boolean,
    val background: Int,
    val key: Int,
    val functionKey: Int,
    val pressed: Int,
    /** Key previews and long-press choices. */
    val raised: Int,
    val text: Int,
    val faintText: Int,
    val accent: Int,
    val onAccent: Int,
    /** Whether each key has a shape of its own. */
    val keyBorders: Boolean = true,
) {
    val shadow = if (dark) 0x66000000 else 0x24000000

    /** Makes the navigation bar part of the keyboard. From Android 15 it is clear, and the keyboard lies behind it. */
    @NewerApi
    @Suppress("DEPRECATION")
    fun colourNavigationBar(window: Window) {
        window.navigationBarColor = background
        val decor = window.decorView
        if (Build.VERSION.SDK_INT >= Build.VERSION_CODES.R) {
            val light = WindowInsetsController.APPEARANCE_LIGHT_NAVIGATION_BARS
            window.isNavigationBarContrastEnforced = false
            window.insetsController?.setSystemBarsAppearance(if (dark) 0 else light, light)
        } else {
            val light = View.SYSTEM_UI_FLAG_LIGHT_NAVIGATION_BAR
            decor.systemUiVisibility = if (dark) decor.systemUiVisibility and light.inv() else decor.systemUiVisibility or light
        }
    }

    companion object {
        private val LIGHT = Palette(
            dark = false,
            background = 0xFFECEEF4.toInt(),
            key = 0xFFFFFFFF.toInt(),
            functionKey = 0xFFD6DCEA.toInt(),
            pressed = 0xFFBFC7DA.toInt(),
            raised = 0xFFFFFFFF.toInt(),
            text = 0xFF1A1C21.toInt(),
            faintText = 0xFF5B606B.toInt(),
            accent = 0xFF2B5BC7.toInt(),
            onAccent = 0xFFFFFFFF.toInt(),
        )
        private val DARK = Palette(
            dark = true,
            background = 0xFF17191D.toInt(),
            key = 0xFF32353C.toInt(),
            functionKey = 0xFF252932.toInt(),
            pressed = 0xFF565B68.toInt(),
            raised = 0xFF474B55.toInt(),
            text = 0xFFE9EAF0.toInt(),
            faintText = 0xFFAFB3BE.toInt(),
            accent = 0xFFADC4FF.toInt(),
            onAccent = 0xFF0B2A6B.toInt(),
        )

        /** For screens whose black pixels are off. */
        private val BLACK = DARK.copy(
            background = 0xFF000000.toInt(),
            key = 0xFF202226.toInt(),
            functionKey = 0xFF131519.toInt(),
            pressed = 0xFF474B55.toInt(),
            raised = 0xFF383B43.toInt(),
        )

        fun of(context: Context, settings: Settings) = of(context, settings.text("theme")).copy(keyBorders = settings.flag("key_borders"))

        /** The colours for a value of the `theme` setting. */
        private fun of(context: Context, theme: String): Palette {
            val night = context.resources.configuration.uiMode and Configuration.UI_MODE_NIGHT_MASK == Configuration.UI_MODE_NIGHT_YES
            return when {
                theme == "light" -> LIGHT
                theme == "dark" -> DARK
                theme == "black" -> BLACK
                Build.VERSION.SDK_INT >= Build.VERSION_CODES.S -> system(context, night)
                else -> if (night) DARK else LIGHT
            }
        }

        /** The colours that Android 12 and later take from the wallpaper. */
        @NewerApi
        @TargetApi(Build.VERSION_CODES.S)
        private fun system(context: Context, dark: Boolean): Palette {
            fun pick(byDay: Int, atNight: Int) = context.getColor(if (dark) atNight else byDay)
            return Palette(
                dark = dark,
                background = pick(android.R.color.system_neutral1_50, android.R.color.system_neutral1_900),
                key = pick(android.R.color.system_neutral1_0, android.R.color.system_neutral1_800),
                functionKey = pick(android.R.color.system_accent2_100, android.R.color.system_accent2_700),
                pressed = pick(android.R.color.system_accent2_200, android.R.color.system_neutral2_600),
                raised = pick(android.R.color.system_neutral1_0, android.R.color.system_neutral1_700),
                text = pick(android.R.color.system_neutral1_900, android.R.color.system_neutral1_50),
                faintText = pick(android.R.color.system_neutral2_600, android.R.color.system_neutral2_200),
                accent = pick(android.R.color.system_accent1_600, android.R.color.system_accent1_200),
                onAccent = pick(android.R.color.system_accent1_0, android.R.color.system_accent1_800),
            )
        }
    }
}
