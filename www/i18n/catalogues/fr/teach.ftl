## Teach, the teacher’s notes, and homework

teach-lead = Une leçon de 45 minutes, dès 11 ans. Il suffit de savoir compter et doubler.
class-title = Placer votre classe
class-lead = Avec leurs noms, vos élèves prennent place dans le cercle. La leçon marche aussi sans.
papers-title = Imprimer
papers-lead = Les notes disent quoi faire et quoi demander, et donnent les réponses. La fiche tient sur une page par élève.
worksheet-link = Fiche élève
own-worksheet-link = Fiche pour le jeu que vous avez choisi
give-title = Faire la leçon
give-lead = L’écran ne montre que le côté des élèves : une question et une image. Une télécommande suffit pour avancer. « { projector } » ajoute le plein écran.
start-lesson = Commencer la leçon
lesson-contents =
    .aria-label = Les activités de la leçon
teach-homework-title = Donner des devoirs
homework-set-label = Série nº
homework-for-teachers = Tous les élèves ont les dix mêmes cercles, puis une carte de résultats à vous montrer. Un autre numéro donne d’autres cercles. Rien n’est envoyé à un serveur : c’est un entraînement, pas un contrôle.
homework-title = Devoirs
homework-for-pupils = Scanne le code, et choisis ta place dans dix cercles.
homework-qr =
    .aria-label = Code QR du lien des devoirs
homework-local = Les élèves ne peuvent pas ouvrir cette adresse : elle n’existe que sur cet ordinateur. Ouvrez ce site en ligne pour en obtenir une autre.
offline-title = Pas de réseau en classe ?
offline-lead = Tout le site tient en un fichier. Emportez-le sur une clé USB, et ouvrez-le dans un navigateur.
offline-already = Cette copie contient tout le site, et n’en a pas besoin.
offline-file = Télécharger le fichier
slides-title = Pour vos diaporamas
slides-lead = Enregistrez la partie d’« { view-explore } » en image animée. Les preuves de « { why } » s’enregistrent aussi.
back-to-teach = Retour à « { view-teach } »
notes =
    .aria-label = Notes pour la classe
notes-title = Notes pour la classe
notes-lead =
    Les élèves découvrent où s’asseoir pour rester en dernier, et pourquoi. Ci-dessous, chaque question est suivie de sa réponse. { $class ->
        [yes] Les réponses valent pour votre classe de { $pupils }, sans absents.
       *[no] Placez votre classe avant d’imprimer : les réponses vaudront pour elle.
    }
notes-controls = <b>Une télécommande</b> ou les flèches font avancer l’image, puis changent d’activité. Espace pour jouer. <b>Pour voter,</b> touchez une place et tapez le nombre de mains. Le vote est clos dès que la partie commence.
notes-minutes = { $minutes } min
notes-homework = Devoirs : série { $set }
