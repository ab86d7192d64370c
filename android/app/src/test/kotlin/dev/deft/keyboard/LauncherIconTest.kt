package dev.deft.keyboard

import android.graphics.Bitmap
import android.graphics.Canvas
import android.graphics.Color
import org.junit.Assert.assertEquals
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.RuntimeEnvironment
import java.io.File

@RunWith(RobolectricTestRunner::class)
class LauncherIconTest {
    @Test
    fun drawsItsLetterOnItsBackground() {
        val app = RuntimeEnvironment.getApplication()
        val icon = checkNotNull(app.getDrawable(app.applicationInfo.icon))
        val bitmap = Bitmap.createBitmap(144, 144, Bitmap.Config.ARGB_8888)
        icon.setBounds(0, 0, bitmap.width, bitmap.height)
        icon.draw(Canvas(bitmap))
        File(System.getProperty("deft.screenshots"), "icon.png").outputStream().use { bitmap.compress(Bitmap.CompressFormat.PNG, 100, it) }

        assertEquals(Color.WHITE, bitmap.getPixel(92, 40))
        assertEquals(app.getColor(R.color.ic_launcher_background), bitmap.getPixel(72, 72))
    }
}
