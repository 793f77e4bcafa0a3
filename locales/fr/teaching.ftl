## Generated exercises

generated-title = Problème { $seed }
generate-size = Demandez de 2 à { $largest } variables, et de 1 à { $largest } contraintes.
generate-cycle = Un cycle demande au moins 4 variables et 2 contraintes.
generate-cube = Un cube de Klee–Minty a autant de contraintes que de variables.
generate-fixed-length = Ce genre a son propre nombre de pivots : retirez --pivots.
generate-not-found = Aucun exercice de ce type à petites fractions n’a été trouvé. { $counted ->
        [yes] Demandez moins de pivots, ou plus de variables et de contraintes.
       *[other] Demandez de 2 à 6 variables et contraintes.
    }

## Sheets

sheet-title = La méthode du simplexe
sheet-copy = { $title } · sujet { $copy }
sheet-key = { $title } · corrigé
sheet-exercise = Exercice { $number }
sheet-instructions = Résolvez chaque problème par la méthode du simplexe. Écrivez toutes les étapes et concluez : optimal, non borné ou irréalisable.
sheet-progress = Sujet { $copy } sur { $count }
sheet-too-few = Il n’y a pas assez d’exercices différents de ce genre et de cette taille. Demandez moins de sujets.
sheet-exists = { $path } existe déjà : rien n’a été écrit. Choisissez un autre --output, ou ajoutez --force.
sheet-written = { $sheet } et { $key } sont écrits. Fichiers d’exercice à côté, pour « pivoteur check » : { $count }.

## The drill

drill-opening = Questions : { $count }. Seul le premier essai compte. Tapez ? pour un indice.
drill-score = Réussies du premier coup : { $score } sur { $total }.
drill-right = C’est juste.
drill-entering = On { $sense ->
        [max] maximise
       *[other] minimise
    } { $z }. Citez une variable qui peut entrer.
drill-leaving = { $var } entre. Quelle variable doit sortir ?
drill-entry = Après le pivot indiqué, que vaut { $place } ?
drill-dual = Ce { $dictionary } est optimal. Que vaut la variable duale { $name } ?
drill-whether = On { $sense ->
        [max] maximise
       *[other] minimise
    } { $z }. { $question } (oui, non)
whether-optimal = Est-ce optimal ?
whether-unbounded = Cela montre-t-il que le problème est non borné ?
whether-degenerate = Cette base est-elle dégénérée ?
whether-many-optima = Est-ce un optimum parmi plusieurs ?
drill-find-slip = Un nombre est faux après ce pivot.
drill-row-and-column = Tapez sa ligne et sa colonne (b pour la constante).
drill-slip-is = Le nombre faux est { $place }. { $sum }
drill-look-in = Refaites le calcul de la ligne { $row }.
drill-yes-or-no = Répondez par oui ou par non.
drill-all-limited = Chaque variable qui améliore { $z } est limitée par une ligne.
drill-zero-row = { $row } est en base et vaut 0 : c’est la définition d’une base dégénérée.
drill-no-zero-row = Aucune variable de base n’est nulle : la base n’est pas dégénérée.
drill-free-move = Une variable hors base a 0 dans la ligne { $zrow } et peut augmenter : d’autres points sont aussi bons.
